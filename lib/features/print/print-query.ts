import type { z } from 'zod';
import { LIMITS } from '#lib/basics/limits.ts';
import {
  commaList,
  oneOf,
  type QueryValues,
  single,
  singleOr,
  toQueryString,
  wholeNumber,
} from '#lib/basics/parameters/parameters.ts';
import { LARGEST_ID } from '#lib/fields/item/item-id.ts';
import { filterSchema, filterValues, type ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { type Sort, sortParameter, sortText } from '#lib/reads/paging/sort.ts';
import { STOCK_NAMES } from './label-stocks.ts';

const position = wholeNumber(1, LARGEST_ID);

const idList = commaList(position).refine(
  (ids) => ids.length <= LIMITS.printedTicks,
  `has more than the limit of ${LIMITS.printedTicks} items`,
);

export const printSchema = filterSchema.extend({
  sort: sortParameter,
  /** Only these items, in this order. */
  ids: single(idList),
  part: singleOr(position, 1),
});

export const labelsSchema = printSchema.extend({
  stock: single(oneOf(STOCK_NAMES)),
  /** The first unused label on the first sheet, counted row by row. */
  start: singleOr(position, 1),
});

export type PrintQuery = z.output<typeof printSchema>;
export type LabelsQuery = z.output<typeof labelsSchema>;

export type PrintoutKind = 'inventory' | 'labels';

export type Printed = (ItemFilter & { sort: Sort }) | { ids: number[] };

export function printAddress(slug: string, kind: PrintoutKind, printed: Printed): string {
  const values: QueryValues =
    'ids' in printed
      ? { ids: [printed.ids.join(',')] }
      : { ...filterValues(printed), sort: [sortText(printed.sort)] };
  return `/print/${slug}/${kind}?${toQueryString(values)}`;
}
