import { z } from 'zod';
import type { StoredLayout } from '#entities/collection.ts';
import { commaList } from '#lib/basics/parameters/parameters.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import {
  type CustomPath,
  customPath,
  fieldExists,
  oneOfOrCustom,
} from '#lib/fields/custom/custom-path.ts';
import { type Sort, sortList, sortText } from '#lib/reads/paging/sort.ts';
import { columnList, columnsText, type ShownColumn } from '#lib/reads/views/columns.ts';

export const BUILT_IN_FACETS = ['country', 'year', 'topics', 'price', 'quantity'] as const;

export type FacetField = (typeof BUILT_IN_FACETS)[number] | CustomPath;

export function everyFacet(customFields: CustomFieldDefinition[]): FacetField[] {
  return [...customFields.map(({ key }) => customPath(key)), ...BUILT_IN_FACETS];
}

/** How a collection is shown, unless an address says otherwise. */
export interface Layout {
  columns: ShownColumn[];
  /** Those that are open. The others are under "More filters". */
  facets: FacetField[];
  sort: Sort;
}

// The filter and the facets route say `topic`, so that is understood too.
const facetField = z
  .string()
  .transform((name) => (name === 'topic' ? 'topics' : name))
  .pipe(oneOfOrCustom(BUILT_IN_FACETS));

const facetList = z
  .string()
  .transform((text) => text || undefined)
  .pipe(commaList(facetField).optional())
  .transform((names) => [...new Set(names)]);

/** Reads each part of a layout from its text. */
export const LAYOUT_PARTS = { columns: columnList, facets: facetList, sort: sortList };

/** The inverse of `LAYOUT_PARTS`, for the parts that are given. */
export function layoutTexts({ columns, facets, sort }: Partial<Layout>): StoredLayout {
  return {
    ...(columns && { columns: columnsText(columns) }),
    ...(facets && { facets: facets.join(',') }),
    ...(sort && { sort: sortText(sort) }),
  };
}

/** The parts that someone has chosen, less the fields that have been removed since. */
export function readLayout(
  stored: StoredLayout,
  customFields: CustomFieldDefinition[],
): Partial<Layout> {
  const exists = (name: string): boolean => fieldExists(customFields, name);
  const columns = columnList.safeParse(stored.columns).data?.filter(({ name }) => exists(name));
  const facets = facetList.safeParse(stored.facets).data?.filter(exists);
  const sort = sortList.safeParse(stored.sort).data?.filter(({ field }) => exists(field));
  return {
    ...(columns?.length && { columns }),
    ...(facets && { facets }),
    ...(sort?.length && { sort }),
  };
}
