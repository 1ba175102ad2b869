import type { z } from 'zod';
import { LIMITS } from '#lib/basics/limits.ts';
import { commaList, singleOr, text, wholeNumber } from '#lib/basics/parameters/parameters.ts';
import { type CustomPath, oneOfOrCustom } from '#lib/fields/custom/custom-path.ts';
import { filterSchema } from '#lib/reads/filters/item-filter.ts';

export interface FacetCount<Value = string> {
  /** Null is "not set". */
  value: Value | null;
  /** How many items choosing the value would give. */
  count: number;
}

export interface Facets {
  country: FacetCount[];
  year: FacetCount<number>[];
  /** The bars of a histogram. Each value is a year filter, such as `1900..1909`. */
  period: FacetCount[];
  topic: FacetCount[];
  currency: FacetCount[];
  /** These two are bars as well, each a range for the filter of the same name. */
  price: FacetCount[];
  quantity: FacetCount[];
  /** A field's values, or bars if it is filtered by ranges. */
  [custom: CustomPath]: FacetCount<string | boolean>[];
}

export type FacetName = keyof Facets;

export interface FacetResult {
  total: number;
  facets: Partial<Facets>;
  /** The ISO code of each listed country that has one. */
  countryCodes: Record<string, string>;
}

const FACET_NAMES = [
  'country',
  'year',
  'period',
  'topic',
  'currency',
  'price',
  'quantity',
] as const;

export const facetSchema = filterSchema.extend({
  facets: singleOr(commaList(oneOfOrCustom(FACET_NAMES)), ['country', 'year', 'topic']),
  /** Narrows the values that are listed, and not the items that are counted. */
  facetSearch: singleOr(text(LIMITS.searchLength), ''),
  facetLimit: singleOr(wholeNumber(1, LIMITS.pageSize), LIMITS.pageSize),
});

export type FacetQuery = z.output<typeof facetSchema>;
