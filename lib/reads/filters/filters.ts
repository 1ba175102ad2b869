import { z } from 'zod';
import { formatYear, formatYearSpan } from '#lib/basics/dates/years.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { isCurrency } from '#lib/basics/money/money.ts';
import { expecting, singleOr, text } from '#lib/basics/parameters/parameters.ts';
import {
  amountRange,
  describeRange,
  quantityRange,
  type Range,
  rangeText,
  yearRange,
} from '#lib/basics/parameters/range.ts';
import { searchWords } from '#lib/basics/text/words.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { type CustomPath, oneOfOrCustom } from '#lib/fields/custom/custom-path.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import { containsFilter } from './contains-filter.ts';
import { type CustomChoices, customFilter } from './custom-filter.ts';
import { type Filter, list, mode } from './declare-filter.ts';
import type { FieldAndValue } from './field-and-value.ts';
import {
  type NeededTable,
  OPTIONAL_FIELDS,
  type OptionalField,
  presenceTable,
} from './optional-fields.ts';
import { withValueFilter } from './with-value-filter.ts';

export interface ItemFilter {
  q: string;
  country: string[];
  year: Range<number>[];
  yearMatch: 'start' | 'overlap';
  startYear: Range<number>[];
  topic: string[];
  topicMatch: 'all' | 'any';
  withTopic: string[];
  withValue: FieldAndValue[];
  price: Range<string>[];
  currency: string[];
  quantity: Range<number>[];
  missing: (OptionalField | CustomPath)[];
  has: (OptionalField | CustomPath)[];
  custom: CustomChoices;
  contains: FieldAndValue[];
}

const term = text(LIMITS.lineLength).refine((name) => name.trim() !== '', {
  error: 'is empty. To find the items without one, use "missing"',
});

const currency = z
  .string()
  .toUpperCase()
  .refine(isCurrency, { error: expecting('an ISO 4217 code, such as EUR') });

export function describeYears(range: Range<number>): string {
  return describeRange(range, formatYear, formatYearSpan);
}

/** A roll-up knows of one topic at a time. */
function topicTable(_name: string, { topic, withTopic }: ItemFilter): NeededTable {
  return topic.length + withTopic.length > 1 ? 'summaryRow' : 'topic';
}

function presenceLabel(field: string, customFields: CustomFieldDefinition[]): string {
  if (field === 'topic') return 'Topic';
  return fieldLabel(field === 'image' ? 'smallImage' : field, customFields);
}

/** The filters, the same on every route and on the page. Their SQL tests a table named `item`. */
export const FILTERS: { [Name in keyof ItemFilter]: Filter<ItemFilter[Name], ItemFilter> } = {
  q: {
    purpose: 'Words that must each start a word of the item',
    parameter: singleOr(text(LIMITS.searchLength), ''),
    texts: (q) => (q === '' ? [] : [q]),
    sentences: (q) => (q.trim() === '' ? [] : [{ field: 'Search', text: q, without: '' }]),
    needs: (q) => (searchWords(q).length > 0 ? ['summaryRow'] : []),
    conditions: (q, _all, { search }) => [{ sql: search(q) }],
  },
  country: list({
    purpose: 'Any of these countries',
    facet: 'country',
    terms: 'country',
    value: term,
    sentence: (name) => ['Country', name],
    needs: () => 'country',
    // The index has one country's items in order of name, but the planner sees that only for `=`.
    where: (_names, { sql, termIds }) =>
      termIds.length === 1
        ? sql`item.country_id = ${termIds[0]}`
        : sql`item.country_id = any(${termIds})`,
  }),
  year: list({
    purpose: 'Any of these years or ranges: 1840, 1900..1950, ..-1',
    facet: 'year',
    value: yearRange,
    text: rangeText,
    sentence: (range, { yearMatch }) => [
      yearMatch === 'overlap' ? 'Date overlaps' : 'Year',
      describeYears(range),
    ],
    needs: (_range, { yearMatch }) => (yearMatch === 'overlap' ? 'summaryRow' : 'year'),
    where: (ranges, { sql, inRanges }, { yearMatch }) =>
      inRanges(
        ranges,
        sql`item.year`,
        yearMatch === 'overlap' ? sql`coalesce(item.year_end, item.year)` : undefined,
      ),
  }),
  yearMatch: mode(['start', 'overlap'], {
    purpose: 'Whether "year" tests the first year, or the whole date range',
    facet: 'year',
  }),
  // Links from statistics use this, `withTopic` and `has`. They are always joined to the other filters
  // by AND, so a link finds exactly the items that its figure counted.
  startYear: list({
    purpose: 'Like "year", but always on the first year',
    value: yearRange,
    text: rangeText,
    sentence: (range) => ['Year', describeYears(range)],
    needs: () => 'year',
    where: (ranges, { sql, inRanges }) => inRanges(ranges, sql`item.year`),
  }),
  topic: list({
    purpose: 'Topics, combined as "topicMatch" says',
    facet: 'topic',
    terms: 'topic',
    value: term,
    sentence: (name, { topic, topicMatch }) => [
      topicMatch === 'any' && topic.length > 1 ? 'Any topic' : 'Topic',
      name,
    ],
    needs: topicTable,
    where: (_names, { sql, termIds }, { topicMatch }) =>
      topicMatch === 'any' ? sql`item.topic_ids && ${termIds}` : sql`item.topic_ids @> ${termIds}`,
  }),
  topicMatch: mode(['all', 'any'], {
    purpose: 'Whether an item needs all of the topics, or any',
    facet: 'topic',
  }),
  withTopic: list({
    purpose: 'Topics that must all be there, whatever "topicMatch" says',
    terms: 'topic',
    value: term,
    sentence: (name) => ['Topic', name],
    needs: topicTable,
    where: (_names, { sql, termIds }) => sql`item.topic_ids @> ${termIds}`,
  }),
  withValue: withValueFilter,
  price: list({
    purpose: 'Any of these amounts or ranges: 10..50',
    facet: 'price',
    value: amountRange,
    text: rangeText,
    sentence: (range) => ['Price', describeRange(range)],
    needs: () => 'summaryRow',
    where: (ranges, { sql, inRanges }) => inRanges(ranges, sql`item.price_amount`),
  }),
  currency: list({
    purpose: 'Any of these ISO 4217 codes',
    facet: 'price',
    value: currency,
    sentence: (code) => ['Currency', code],
    needs: () => 'currency',
    where: (codes, { sql }) => sql`item.price_currency = any(${codes})`,
  }),
  quantity: list({
    purpose: 'Any of these quantities or ranges: 2..',
    facet: 'quantity',
    value: quantityRange,
    text: rangeText,
    sentence: (range) => ['Quantity', describeRange(range)],
    needs: () => 'summaryRow',
    where: (ranges, { sql, inRanges }) => inRanges(ranges, sql`item.quantity`),
  }),
  missing: list({
    purpose: 'Fields that are not set',
    value: oneOfOrCustom(OPTIONAL_FIELDS),
    sentence: (field, _all, customFields) => [presenceLabel(field, customFields), 'not set'],
    needs: presenceTable,
    // "Not set" is one more value of its field, so `conditionsSql` joins it to that field's others.
    where: () => undefined,
  }),
  has: list({
    purpose: 'Fields that are set',
    value: oneOfOrCustom(OPTIONAL_FIELDS),
    sentence: (field, _all, customFields) => [presenceLabel(field, customFields), 'is set'],
    needs: presenceTable,
    where: (fields, { hasAll }) => hasAll(fields),
  }),
  custom: customFilter,
  contains: containsFilter,
};
