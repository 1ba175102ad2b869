import { type Period, PERIOD_YEARS, PERIODS } from './group-fields.ts';

const MOST_BARS = 64;
const LONGEST_GAP = 30;

/** The shortest period that shows the years in few enough bars to read. */
export function fittingPeriod(first: number, last: number): Period {
  return PERIODS.find((period) => (last - first) / PERIOD_YEARS[period] < MOST_BARS) ?? 'century';
}

/**
 * The periods' first years with the empty ones put in between, so that the axis runs evenly.
 * A long gap, as from fossils to coins, becomes one null.
 */
export function timelineSlots(starts: number[], period: Period): (number | null)[] {
  const years = PERIOD_YEARS[period];
  return starts.flatMap((start, place) => {
    const next = starts[place + 1] ?? start + years;
    const length = (next - start) / years;
    if (length > LONGEST_GAP + 1) return [start, null];
    const run = Array.from({ length }, (_, step) => start + step * years);
    // There is no year 0.
    return run.filter((each) => each !== 0 || period !== 'year');
  });
}
