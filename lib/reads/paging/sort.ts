import { z } from 'zod';
import { commaList, singleOr } from '#lib/basics/parameters/parameters.ts';
import { except } from '#lib/basics/records.ts';
import { searchWords } from '#lib/basics/text/words.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { type CustomPath, isCustomPath, oneOfOrCustom } from '#lib/fields/custom/custom-path.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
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

/** Sorts by how well an item matches the search, the best first. */
export const RELEVANCE = 'relevance';

export interface SortStep {
  field: SortField | CustomPath | typeof RELEVANCE;
  descending: boolean;
}

export type Sort = SortStep[];

export const USUAL_SORT: Sort = [{ field: 'name', descending: false }];

const MOST_STEPS = 8;

const sortStep = z
  .string()
  .transform((step) => ({ field: step.replace(/^-/, ''), descending: step.startsWith('-') }))
  .pipe(z.object({ field: oneOfOrCustom([...SORT_FIELDS, RELEVANCE]), descending: z.boolean() }));

/** `sort=-year,name` */
export const sortList = commaList(sortStep)
  .refine((sort) => sort.length <= MOST_STEPS, `has more than the limit of ${MOST_STEPS} fields`)
  .refine(
    (sort) => new Set(sort.map(({ field }) => field)).size === sort.length,
    'names a field twice',
  );

export const sortParameter = singleOr(sortList, USUAL_SORT);

/** The steps that a sort comes to. Relevance has its ties by name, and needs a search. */
export function effectiveSort(sort: Sort, search: string): Sort {
  const has = (name: SortStep['field']): boolean => sort.some(({ field }) => field === name);
  if (!has(RELEVANCE)) return sort;
  const steps = has('name') ? sort : [...sort, ...USUAL_SORT];
  return searchWords(search).length > 0 ? steps : steps.filter(({ field }) => field !== RELEVANCE);
}

export function sortText(sort: readonly { field: string; descending: boolean }[]): string {
  return sort.map(({ field, descending }) => (descending ? `-${field}` : field)).join(',');
}

export function isSortable<Name extends string>(name: Name): name is Name & SortStep['field'] {
  return isCustomPath(name) || SORT_FIELDS.includes(name as SortField);
}

export function sortLabel(field: SortStep['field'], customFields: CustomFieldDefinition[]): string {
  return field === RELEVANCE ? 'Best match' : fieldLabel(field, customFields);
}
