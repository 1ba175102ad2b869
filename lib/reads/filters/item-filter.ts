import { z } from 'zod';
import { LIMITS } from '#lib/basics/limits.ts';
import { isCurrency } from '#lib/basics/money/money.ts';
import {
  expecting,
  oneOf,
  type QueryValues,
  repeated,
  singleOr,
  text,
} from '#lib/basics/parameters/parameters.ts';
import { amountRange, rangeText, yearRange } from '#lib/basics/parameters/range.ts';
import { type CustomPath, oneOfOrCustom } from '#lib/fields/custom/custom-path.ts';

/** The fields that `missing=` and `has=` can name. */
export const OPTIONAL_FIELDS = [
  'country',
  'year',
  'topic',
  'price',
  'image',
  'summary',
  'description',
  'reference',
] as const;

export type OptionalField = (typeof OPTIONAL_FIELDS)[number];

const term = text(LIMITS.lineLength).refine((name) => name.trim() !== '', {
  error: 'is empty. To find the items without one, use "missing"',
});

const currency = z
  .string()
  .toUpperCase()
  .refine(isCurrency, { error: expecting('an ISO 4217 code, such as EUR') });

/** The filters, the same on every route and on the page. */
export const filterSchema = z.object({
  q: singleOr(text(LIMITS.searchLength), ''),
  country: repeated(term),
  year: repeated(yearRange),
  yearMatch: singleOr(oneOf(['start', 'overlap']), 'start'),
  /** Tests the first year, whatever `yearMatch` says. */
  startYear: repeated(yearRange),
  topic: repeated(term),
  topicMatch: singleOr(oneOf(['all', 'any']), 'all'),
  /** Topics that must all be there, whatever `topicMatch` says. */
  withTopic: repeated(term),
  price: repeated(amountRange),
  currency: repeated(currency),
  missing: repeated(oneOfOrCustom(OPTIONAL_FIELDS)),
  has: repeated(oneOfOrCustom(OPTIONAL_FIELDS)),
  /** Each `custom.KEY` with its texts, which are read once the field's type is known. */
  custom: z
    .array(z.tuple([z.templateLiteral(['custom.', z.string()]), repeated(text(LIMITS.textLength))]))
    .default([]),
});

export type ItemFilter = z.output<typeof filterSchema>;

export const NO_FILTER: ItemFilter = filterSchema.parse({});

/** The inverse of `filterSchema`. A parameter at its usual value is left empty. */
export function filterValues(filter: ItemFilter): QueryValues {
  const unlessUsual = (name: 'q' | 'yearMatch' | 'topicMatch'): string[] =>
    filter[name] === NO_FILTER[name] ? [] : [filter[name]];
  return {
    q: unlessUsual('q'),
    country: filter.country,
    year: filter.year.map(rangeText),
    yearMatch: unlessUsual('yearMatch'),
    startYear: filter.startYear.map(rangeText),
    topic: filter.topic,
    topicMatch: unlessUsual('topicMatch'),
    withTopic: filter.withTopic,
    price: filter.price.map(rangeText),
    currency: filter.currency,
    missing: filter.missing,
    has: filter.has,
    ...Object.fromEntries(filter.custom),
  } satisfies Record<Exclude<keyof ItemFilter, 'custom'>, string[]>;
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
  const others = filter.custom.filter(([name]) => name !== path);
  return { ...filter, custom: texts.length === 0 ? others : [...others, [path, texts]] };
}
