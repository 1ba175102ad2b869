import { z } from 'zod';
import { commaList, oneOf, singleOr } from '#lib/parameters/parameters.ts';

export const SORT_FIELDS = [
  'name',
  'summary',
  'year',
  'country',
  'price',
  'smallImage',
  'reference',
  'quantity',
  'createdAt',
  'updatedAt',
  'id',
] as const;

export type SortField = (typeof SORT_FIELDS)[number];

export interface SortStep {
  field: SortField;
  descending: boolean;
}

export type Sort = SortStep[];

export const USUAL_SORT: Sort = [{ field: 'name', descending: false }];

const sortStep = z
  .string()
  .transform((step) => ({ field: step.replace(/^-/, ''), descending: step.startsWith('-') }))
  .pipe(z.object({ field: oneOf(SORT_FIELDS), descending: z.boolean() }));

/** `sort=-year,name` */
export const sortParameter = singleOr(
  commaList(sortStep).refine(
    (sort) => new Set(sort.map(({ field }) => field)).size === sort.length,
    'names a field twice',
  ),
  USUAL_SORT,
);

export function sortText(sort: Sort): string {
  return sort.map(({ field, descending }) => (descending ? `-${field}` : field)).join(',');
}
