import { z } from 'zod';
import { commaList, singleOr } from '#lib/basics/parameters/parameters.ts';
import { except } from '#lib/basics/records.ts';
import { type CustomPath, isCustomPath, oneOfOrCustom } from '#lib/fields/custom/custom-path.ts';
import { FIELD_NAMES } from '#lib/fields/item/item-fields.ts';

export const SORT_FIELDS = except(FIELD_NAMES, [
  'topics',
  'image',
  'images',
  'custom',
  'collection',
  'version',
]);

export type SortField = (typeof SORT_FIELDS)[number];

export interface SortStep {
  field: SortField | CustomPath;
  descending: boolean;
}

export type Sort = SortStep[];

export const USUAL_SORT: Sort = [{ field: 'name', descending: false }];

const MOST_STEPS = 8;

const sortStep = z
  .string()
  .transform((step) => ({ field: step.replace(/^-/, ''), descending: step.startsWith('-') }))
  .pipe(z.object({ field: oneOfOrCustom(SORT_FIELDS), descending: z.boolean() }));

/** `sort=-year,name` */
export const sortParameter = singleOr(
  commaList(sortStep)
    .refine((sort) => sort.length <= MOST_STEPS, `has more than the limit of ${MOST_STEPS} fields`)
    .refine(
      (sort) => new Set(sort.map(({ field }) => field)).size === sort.length,
      'names a field twice',
    ),
  USUAL_SORT,
);

export function sortText(sort: readonly { field: string; descending: boolean }[]): string {
  return sort.map(({ field, descending }) => (descending ? `-${field}` : field)).join(',');
}

export function isSortable<Name extends string>(name: Name): name is Name & SortStep['field'] {
  return isCustomPath(name) || SORT_FIELDS.includes(name as SortField);
}
