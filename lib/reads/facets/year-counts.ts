import { rangeText } from '#lib/basics/parameters/range.ts';
import type { FacetCount } from './facet-query.ts';

/** A number of items that share their first and last year, or that have none. */
export type YearSpan = DatedSpan | { from: null; to: null; count: number };

interface DatedSpan {
  from: number;
  to: number;
  count: number;
}

const MOST_BARS = 36;
const BAR_YEARS = [1, 2, 5, 10, 20, 25, 50, 100, 200, 500, 1_000, 5_000, 10_000];
const WIDEST_BAR = 50_000;

function dated(spans: YearSpan[]): DatedSpan[] {
  return spans.filter((span) => span.from !== null);
}

function notSet(spans: YearSpan[]): FacetCount<never>[] {
  return spans.filter(({ from }) => from === null).map(({ count }) => ({ value: null, count }));
}

/** An item counts once in every range that its span reaches into. */
function countWithin(spans: DatedSpan[], from: number, to: number): number {
  return spans.reduce(
    (sum, span) => (span.from <= to && span.to >= from ? sum + span.count : sum),
    0,
  );
}

/** The spans must be in order of their first year. */
export function countByYear(spans: YearSpan[]): FacetCount<number>[] {
  const known = dated(spans);
  const years = new Set(known.map(({ from }) => from));
  const counts = Array.from(years, (year) => ({
    value: year,
    count: countWithin(known, year, year),
  }));
  return [...counts, ...notSet(spans)];
}

/** Equal periods of a round length, empty ones included, from the first year to the last. */
export function countByPeriod(spans: YearSpan[]): FacetCount[] {
  const known = dated(spans);
  const first = known[0]?.from;
  if (first === undefined) return notSet(spans);
  const last = known.reduce((latest, { to }) => Math.max(latest, to), first);

  const barCount = (years: number): number =>
    Math.floor(last / years) - Math.floor(first / years) + 1;
  const years = BAR_YEARS.find((length) => barCount(length) <= MOST_BARS) ?? WIDEST_BAR;
  const periods = Array.from({ length: barCount(years) }, (_, bar) => {
    const start = (Math.floor(first / years) + bar) * years;
    return {
      // There is no year 0.
      from: start === 0 ? 1 : Math.max(start, first),
      to: Math.min(start + years - 1, last),
    };
  });
  const counts = periods
    .filter(({ from, to }) => from <= to)
    .map((period) => ({
      value: rangeText(period),
      count: countWithin(known, period.from, period.to),
    }));
  return [...counts, ...notSet(spans)];
}
