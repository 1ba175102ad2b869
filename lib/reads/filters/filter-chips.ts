import { formatYear, formatYearSpan } from '#lib/basics/dates/years.ts';
import type { Range } from '#lib/basics/parameters/range.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { dateRange, numberRange, yesOrNo } from '#lib/fields/custom/custom-filter.ts';
import { findCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { fieldLabel } from '#lib/fields/item/field-labels.ts';
import { type ItemFilter, withCustom } from './item-filter.ts';

/** One choice in a filter, in plain words, with the change that takes it away. */
export interface FilterChip {
  field: string;
  text: string;
  removal: Partial<ItemFilter>;
}

type ListedPart = Exclude<keyof ItemFilter, 'q' | 'yearMatch' | 'topicMatch' | 'custom'>;

export function describeYears({ from, to }: Range<number>): string {
  if (from !== null && to !== null) return formatYearSpan(from, to);
  return from === null ? `up to ${formatYear(to ?? 0)}` : `from ${formatYear(from)}`;
}

function describeAmounts({ from, to }: Range<string>): string {
  if (from !== null && to !== null) return from === to ? from : `${from}–${to}`;
  return from === null ? `up to ${to ?? ''}` : `from ${from}`;
}

function describeCustom(text: string, field: CustomFieldDefinition | undefined): string {
  if (field?.type === 'boolean') return yesOrNo.safeParse(text).data ? 'Yes' : 'No';
  const range =
    field?.type === 'date' ? dateRange : field?.type === 'number' ? numberRange : undefined;
  const read = range?.safeParse(text).data;
  return read === undefined ? text : describeAmounts(read);
}

function customChips(filter: ItemFilter, customFields: CustomFieldDefinition[]): FilterChip[] {
  return filter.custom.flatMap(([path, texts]) =>
    texts.map((text, index) => ({
      field: fieldLabel(path, customFields),
      text: describeCustom(text, findCustomField(customFields, path)),
      removal: withCustom(filter, path, texts.toSpliced(index, 1)),
    })),
  );
}

export function filterChips(
  filter: ItemFilter,
  customFields: CustomFieldDefinition[] = [],
): FilterChip[] {
  function chips<Part extends ListedPart>(
    part: Part,
    describe: (value: ItemFilter[Part][number]) => [field: string, text: string],
  ): FilterChip[] {
    const values: ItemFilter[Part][number][] = filter[part];
    return values.map((value, index) => {
      const [field, text] = describe(value);
      return { field, text, removal: { [part]: values.toSpliced(index, 1) } };
    });
  }
  function labelOf(field: string): string {
    if (isCustomPath(field)) return fieldLabel(field, customFields);
    return field === 'image' ? 'Picture' : field.charAt(0).toUpperCase() + field.slice(1);
  }
  const yearField = filter.yearMatch === 'overlap' ? 'Date overlaps' : 'Year';
  const topicField = filter.topicMatch === 'any' && filter.topic.length > 1 ? 'Any topic' : 'Topic';
  return [
    ...(filter.q.trim() === '' ? [] : [{ field: 'Search', text: filter.q, removal: { q: '' } }]),
    ...chips('country', (name) => ['Country', name]),
    ...chips('year', (range) => [yearField, describeYears(range)]),
    ...chips('startYear', (range) => ['Year', describeYears(range)]),
    ...chips('topic', (name) => [topicField, name]),
    ...chips('withTopic', (name) => ['Topic', name]),
    ...chips('price', (range) => ['Price', describeAmounts(range)]),
    ...chips('currency', (code) => ['Currency', code]),
    ...customChips(filter, customFields),
    ...chips('missing', (field) => [labelOf(field), 'not set']),
    ...chips('has', (field) => [labelOf(field), 'is set']),
  ];
}
