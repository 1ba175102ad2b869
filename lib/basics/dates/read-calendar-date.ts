import { monthNumber } from './month-names.ts';

export type DateOrder = 'dmy' | 'mdy';

/** The ISO date, such as `2021-02-04`, for each order of day and month that gives a valid date. */
export type DateReadings = Partial<Record<DateOrder, string>>;

const LONGEST_DATE = 50;

/** Programs write this after a date that has no time. Any other time is part of the value. */
const MIDNIGHT = /[T ](?:0?0:00(?::00(?:\.0+)?)?(?:Z|\+00:?00)?|12:00(?::00)?\sAM)$/i;

const YEAR_FIRST = /^(\d{4})[-/.年] ?(\d{1,2})[-/.月] ?(\d{1,2})[.日]?$/;
const YEAR_LAST = /^(\d{1,2})[-/.] ?(\d{1,2})[-/.] ?(\d{4})$/;
const DAY_THEN_NAME =
  /^(\d{1,2})(?:st|nd|rd|th|er|o)?[-./ ]*(?:de |of )?(\p{L}+)[-.,/ ]+(?:de )?(\d{4})(?: ?[гr]\.)?$/iu;
const NAME_THEN_DAY = /^(\p{L}+)[-./ ]+(\d{1,2})(?:st|nd|rd|th)?[-,/ ]+(\d{4})$/iu;

/**
 * `19/02/2021` has one reading and `04/02/2021` has two. A year of two digits has none, since a
 * collector's `29` is as likely to be 1929 as 2029.
 */
export function dateReadings(written: string): DateReadings {
  if (written.length > LONGEST_DATE || !/\p{Nd}{4}/u.test(written)) return {};
  const text = written.normalize('NFKC').trim().replace(MIDNIGHT, '');

  const [, first, second, year] = YEAR_LAST.exec(text) ?? [];
  if (year !== undefined) {
    return { dmy: isoDate(year, second, first), mdy: isoDate(year, first, second) };
  }
  const date = readUnambiguousDate(text);
  return { dmy: date, mdy: date };
}

function readUnambiguousDate(text: string): string | undefined {
  const numeric = YEAR_FIRST.exec(text);
  if (numeric) return isoDate(numeric[1], numeric[2], numeric[3]);

  const dayFirst = DAY_THEN_NAME.exec(text);
  if (dayFirst) return isoDate(dayFirst[3], monthNumber(dayFirst[2] ?? ''), dayFirst[1]);

  const nameFirst = NAME_THEN_DAY.exec(text);
  if (nameFirst) return isoDate(nameFirst[3], monthNumber(nameFirst[1] ?? ''), nameFirst[2]);
  return undefined;
}

type DatePart = string | number | undefined;

/** Undefined for a day that the calendar does not have, such as 30 February. */
export function isoDate(year: DatePart, month: DatePart, day: DatePart): string | undefined {
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  const exists = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return exists && Number(year) > 0 ? date.toISOString().slice(0, 10) : undefined;
}
