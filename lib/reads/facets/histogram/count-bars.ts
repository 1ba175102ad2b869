import { rangeText } from '#lib/basics/parameters/range.ts';
import type { ScaleName } from '#lib/fields/types/field-type.ts';
import type { FacetCount } from '../facet-query.ts';
import { calendarScale } from './calendar-scale.ts';
import { numberScale } from './number-scale.ts';
import type { Scale, Spread } from './scale.ts';

const SCALES: Record<ScaleName, (values: string[]) => Scale> = {
  number: numberScale,
  calendar: () => calendarScale,
};

/** A value is an outlier if it lies this many interquartile ranges beyond a quartile. */
const FENCE = 3n;

interface Point {
  units: bigint;
  count: number;
}

const sumOf = (counts: { count: number }[]): number =>
  counts.reduce((sum, { count }) => sum + count, 0);

/** The quartiles are those of the distinct values, or one common value would make outliers of the rest. */
function spreadOf(points: Point[]): Spread {
  const at = (place: number): bigint => points.at(place)?.units ?? 0n;
  const quarter = Math.floor(points.length / 4);
  const [lower, upper] = [at(quarter), at(-1 - quarter)];
  const reach = FENCE * (upper - lower);
  let half = sumOf(points) / 2;
  return {
    low: at(points.findIndex(({ units }) => units >= lower - reach)),
    median: at(points.findIndex(({ count }) => (half -= count) <= 0)),
    high: at(points.findLastIndex(({ units }) => units <= upper + reach)),
    max: at(-1),
    leastPositive: points.find(({ units }) => units > 0n)?.units,
  };
}

/**
 * Turns the counts of values into those of a histogram's bars, whose values are ranges. The bars run
 * from the least value to the greatest, empty ones included, and "not set" comes last.
 */
export function countBars(counts: FacetCount[], scaleName: ScaleName): FacetCount[] {
  const notSet = counts.filter(({ value }) => value === null);
  const known = counts.filter(
    (each): each is FacetCount & { value: string } => each.value !== null,
  );
  const scale = SCALES[scaleName](known.map(({ value }) => value));
  const points = known
    .map(({ value, count }) => ({ units: scale.read(value), count }))
    .sort((first, second) => (first.units < second.units ? -1 : 1));
  const min = points[0]?.units;
  if (min === undefined) return notSet;

  const spread = spreadOf(points);
  const starts = [min, ...scale.starts(spread).filter((at) => at > min && at <= spread.max)];
  let next = 0;
  const bars = starts.map((from, place) => {
    const to = (starts[place + 1] ?? spread.max + 1n) - 1n;
    let count = 0;
    for (let point = points[next]; point && point.units <= to; point = points[++next]) {
      count += point.count;
    }
    return { value: rangeText({ from: scale.write(from), to: scale.write(to) }), count };
  });
  return [...bars, ...notSet];
}

/** For values such as `12.50 EUR`. Each currency has bars of its own, and the commonest comes first. */
export function countMoneyBars(counts: FacetCount[]): FacetCount[] {
  const amounts = counts.map(({ value, count }) => {
    const [amount = null, currency] = value?.split(' ') ?? [];
    return { value: amount, count, currency };
  });
  const currencies = [...Map.groupBy(amounts, ({ currency }) => currency)].flatMap(
    ([currency, own]) => (currency === undefined ? [] : [{ currency, own, count: sumOf(own) }]),
  );
  const bars = currencies
    .sort(
      (first, second) =>
        second.count - first.count || first.currency.localeCompare(second.currency),
    )
    .flatMap(({ currency, own }) =>
      countBars(own, 'number').map(({ value, count }) => ({
        value: `${value} ${currency}`,
        count,
      })),
    );
  return [...bars, ...counts.filter(({ value }) => value === null)];
}
