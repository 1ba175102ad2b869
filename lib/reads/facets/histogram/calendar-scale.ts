import { evenStarts, roundNumbers, type Scale } from './scale.ts';

const DAY_MS = 24 * 60 * 60 * 1_000;
/** Day 0 is a Thursday, and weeks start on Monday. */
const FIRST_MONDAY = 4n;

const dateOf = (day: bigint): Date => new Date(Number(day) * DAY_MS);

/** Counted from January of the year 0. */
function monthOf(day: bigint): bigint {
  const date = dateOf(day);
  return BigInt(date.getUTCFullYear() * 12 + date.getUTCMonth());
}

function firstDayOf(month: bigint): bigint {
  return BigInt(new Date(0).setUTCFullYear(0, Number(month)) / DAY_MS);
}

/** A month, a quarter, half a year, and then round numbers of years. */
function* monthSteps(): Generator<bigint> {
  yield* [1n, 3n, 6n];
  for (const years of roundNumbers()) yield years * 12n;
}

/** For dates such as `2021-02-04`. The unit is a day. */
export const calendarScale: Scale = {
  read: (date) => BigInt(Date.parse(date) / DAY_MS),
  write: (day) => dateOf(day).toISOString().slice(0, 10),
  starts({ low, high }) {
    const short = evenStarts(low - FIRST_MONDAY, high - FIRST_MONDAY, [1n, 7n]);
    return short.length > 0
      ? short.map((day) => day + FIRST_MONDAY)
      : evenStarts(monthOf(low), monthOf(high), monthSteps()).map(firstDayOf);
  },
};
