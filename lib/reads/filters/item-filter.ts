// What is derived from the filters' declarations. The browser uses it too.
import { z } from 'zod';
import type { QueryValues } from '#lib/basics/parameters/parameters.ts';
import { entriesOf, mapValues } from '#lib/basics/records.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { containedTexts } from './contains-filter.ts';
import { withChoices } from './custom-filter.ts';
import type { Filter } from './declare-filter.ts';
import { partsOf } from './field-and-value.ts';
import { FILTERS, type ItemFilter } from './filters.ts';
import type { FacetedField, NeededTable, OptionalField } from './optional-fields.ts';

export type { ItemFilter };

export type FilterName = keyof ItemFilter;

export const EACH_FILTER: [FilterName, Filter<unknown, ItemFilter>][] = entriesOf(FILTERS);

export const filterSchema = z.object(
  mapValues(FILTERS, ({ parameter }) => parameter) as {
    [Name in FilterName]: z.ZodType<ItemFilter[Name]>;
  },
);

export const NO_FILTER: ItemFilter = filterSchema.parse({});

/** The inverse of `filterSchema`. A parameter at its usual value is left empty. */
export function filterValues(filter: ItemFilter): QueryValues {
  const named = EACH_FILTER.filter(([name]) => name !== 'custom');
  return Object.fromEntries([
    ...named.map(([name, declared]) => [name, declared.texts(filter[name])] as const),
    ...filter.custom,
  ]);
}

/** One choice in a filter, in plain words, with the change that takes it away. */
export interface FilterChip {
  field: string;
  text: string;
  removal: Partial<ItemFilter>;
}

export function filterChips(
  filter: ItemFilter,
  customFields: CustomFieldDefinition[] = [],
): FilterChip[] {
  return EACH_FILTER.flatMap(([name, declared]) =>
    declared
      .sentences(filter[name], filter, customFields)
      .map(({ field, text, without }) => ({ field, text, removal: { [name]: without } })),
  );
}

export function tablesNeededBy(filter: ItemFilter): NeededTable[] {
  return EACH_FILTER.flatMap(([name, declared]) => declared.needs(filter[name], filter));
}

/** The filters that hold a list of names. */
export type TermFilter = {
  [Name in FilterName]: string[] extends ItemFilter[Name] ? Name : never;
}[FilterName];

/** Each filter that names countries or topics. */
export const TERM_FILTERS = EACH_FILTER.flatMap(([name, { terms }]) =>
  terms === undefined ? [] : [{ name: name as TermFilter, kind: terms }],
);

export function termFiltersOf(kind: TermKind): TermFilter[] {
  return TERM_FILTERS.filter((each) => each.kind === kind).map(({ name }) => name);
}

/** The filters that choose values of the field. The modes, which hold no list, are not among them. */
function choosing(field: string): FilterName[] {
  return EACH_FILTER.filter(
    ([name, { facet }]) => facet === field && Array.isArray(NO_FILTER[name]),
  ).map(([name]) => name);
}

export function choosesValues(filter: ItemFilter, field: string): boolean {
  return choosing(field).some((name) => filter[name].length > 0);
}

export function withoutValues(filter: ItemFilter, field: OptionalField): ItemFilter {
  return { ...filter, ...Object.fromEntries(choosing(field).map((name) => [name, []])) };
}

export function withMissing(
  filter: ItemFilter,
  field: OptionalField | CustomPath,
  wanted: boolean,
): ItemFilter {
  const others = filter.missing.filter((each) => each !== field);
  return { ...filter, missing: wanted ? [...others, field] : others };
}

export function customTexts(filter: ItemFilter, path: CustomPath): string[] {
  return filter.custom.find(([name]) => name === path)?.[1] ?? [];
}

export function withCustom(filter: ItemFilter, path: CustomPath, texts: string[]): ItemFilter {
  return { ...filter, custom: withChoices(filter.custom, path, texts) };
}

export function withContains(
  filter: ItemFilter,
  path: CustomPath,
  text: string,
  wanted: boolean,
): ItemFilter {
  const own = `${path}:${text}` as const;
  const others = filter.contains.filter((each) => each !== own);
  return { ...filter, contains: wanted ? [...others, own] : others };
}

/** The filter less the choices that a custom field's facet offers, but for the fields that are kept. */
export function keepingCustom(
  filter: ItemFilter,
  isKept: (path: CustomPath) => boolean,
): ItemFilter {
  return {
    ...filter,
    custom: filter.custom.filter(([path]) => isKept(path)),
    contains: filter.contains.filter((each) => isKept(partsOf(each).path)),
    missing: filter.missing.filter((field) => !isCustomPath(field) || isKept(field)),
  };
}

export function withoutCustom(filter: ItemFilter, path: CustomPath): ItemFilter {
  return keepingCustom(filter, (other) => other !== path);
}

/** Whether the filter has any choice for the field's facet, "not set" included. */
export function isFilteredBy(filter: ItemFilter, field: FacetedField | CustomPath): boolean {
  if (filter.missing.some((each) => each === field)) return true;
  if (!isCustomPath(field)) return choosesValues(filter, field);
  return customTexts(filter, field).length + containedTexts(filter, field).length > 0;
}
