import { type Figure, figureValue } from './figures.ts';
import { isYear } from './measures.ts';
import type { StatsGroup } from './stats-result.ts';

/** Where a bar lies, in shares of the chart's width. */
export interface BarExtent {
  start: number;
  length: number;
}

/** The length of the earliest year's bar, against the span of all the years. */
const EARLIEST_YEAR_SHARE = 0.1;

/** Bars grow from zero, to the left for a negative figure. Years grow from just before the first. */
export function barScale(groups: StatsGroup[], figure: Figure): (group: StatsGroup) => BarExtent {
  const values = groups.flatMap((group) => figureValue(group, figure) ?? []).map(Number);
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const origin = isYear(figure.measure) ? least - (most - least || 1) * EARLIEST_YEAR_SHARE : 0;
  const left = Math.min(origin, least);
  const width = Math.max(origin, most) - left;
  return (group) => {
    const value = figureValue(group, figure);
    if (value === null || width === 0) return { start: 0, length: 0 };
    return {
      start: (Math.min(origin, Number(value)) - left) / width,
      length: Math.abs(Number(value) - origin) / width,
    };
  };
}
