import { z } from 'zod';
import {
  oneOf,
  type QueryValues,
  single,
  singleOr,
  wholeNumber,
} from '#lib/basics/parameters/parameters.ts';
import { filterSchema } from '#lib/reads/filters/item-filter.ts';
import { sortText } from '#lib/reads/paging/sort.ts';
import { isPeriod, PERIODS } from './group-fields.ts';
import { findSortTarget, type GroupSortStep } from './group-sort.ts';
import { resultColumn } from './measures.ts';
import { groupByList, groupSortParameter, measureParameter } from './stats-query.ts';

const LAST_PAGE = 10_000_000;

/** What the statistics page's address says, beside the filters. */
export const statsViewSchema = z.object({
  groupBy: singleOr(groupByList, ['country']),
  measure: measureParameter,
  /**
   * Not called `sort`: that is the table's sort, which stays in the address on the statistics tab.
   */
  groupSort: groupSortParameter,
  /** The result column that the chart and the pivot show, such as `sumPrice.EUR`. */
  chart: single(z.string()),
  /** How two fields are laid out. */
  layout: singleOr(oneOf(['pivot', 'list']), 'pivot'),
  page: singleOr(wholeNumber(1, LAST_PAGE), 1),
  columnPage: singleOr(wholeNumber(1, LAST_PAGE), 1),
  /** The length of the overview's bars. Unless it is chosen, it follows from the years. */
  period: single(oneOf(PERIODS)),
  /** The currency of the overview's most valuable items. */
  rankIn: single(z.string()),
});

export type StatsView = z.output<typeof statsViewSchema>;

export const USUAL_STATS_VIEW: StatsView = statsViewSchema.parse({});

export const breakdownSchema = filterSchema.extend(statsViewSchema.shape);

function texts(view: StatsView): Record<keyof StatsView, string> {
  return {
    groupBy: view.groupBy.join(','),
    measure: view.measure.join(','),
    groupSort: sortText(view.groupSort),
    chart: view.chart ?? '',
    layout: view.layout,
    page: String(view.page),
    columnPage: String(view.columnPage),
    period: view.period ?? '',
    rankIn: view.rankIn ?? '',
  };
}

/** The inverse of `statsViewSchema`. A parameter at its usual value is left empty. */
export function statsViewValues(view: StatsView, usualView = USUAL_STATS_VIEW): QueryValues {
  const usual: Record<string, string> = texts(usualView);
  const given = Object.entries(texts(view));
  return Object.fromEntries(
    given.map(([name, text]) => [name, text === usual[name] ? [] : [text]]),
  );
}

/**
 * The chosen sort, without columns that are gone. By default periods go in order, and other groups
 * largest first.
 */
export function viewSort(
  view: Pick<StatsView, 'groupBy' | 'measure' | 'groupSort'>,
): GroupSortStep[] {
  const chosen = view.groupSort.filter(({ field }) => findSortTarget(field, view) !== undefined);
  if (chosen.length > 0) return chosen;
  const [first] = view.groupBy;
  if (first !== undefined && isPeriod(first)) return [{ field: first, descending: false }];
  return [{ field: resultColumn(view.measure[0] ?? 'count'), descending: true }];
}
