import { LIMITS } from '#lib/basics/limits.ts';
import type { Range } from '#lib/basics/parameters/range.ts';
import { distinctTerms, foldTerm } from '#lib/basics/text/term-spelling.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import {
  customTexts,
  type ItemFilter,
  withoutValues,
  withMissing,
} from '#lib/reads/filters/item-filter.ts';
import type { OptionalField } from '#lib/reads/filters/optional-fields.ts';
import { inCurrency, inCustomGroup, textOf } from './custom-group-filter.ts';
import { COUNT, type Figure } from './figures.ts';
import {
  type GroupField,
  groupValue,
  type GroupValue,
  isPeriod,
  PERIOD_YEARS,
  repeatsItems,
} from './group-fields.ts';
import { measureParts } from './measures.ts';
import type { StatsGroup } from './stats-result.ts';

/** Narrows to the items without the field. The filter must let some of them through. */
export function lacking(filter: ItemFilter, field: OptionalField): ItemFilter {
  return withMissing(withoutValues(filter, field), field, true);
}

/** The parts of the ranges that lie in the period. No ranges allow all of it. */
function within(ranges: Range<number>[], period: { from: number; to: number }): Range<number>[] {
  if (ranges.length === 0) return [period];
  return ranges
    .map(({ from, to }) => ({
      from: Math.max(from ?? period.from, period.from),
      to: Math.min(to ?? period.to, period.to),
    }))
    .filter(({ from, to }) => from <= to);
}

function inPeriod(filter: ItemFilter, start: number, years: number): ItemFilter {
  // There is no year 0.
  const period = { from: Math.max(start || 1, LIMITS.earliestYear), to: start + years - 1 };
  const dated = withMissing(filter, 'year', false);
  if (filter.yearMatch === 'overlap' && filter.year.length > 0) {
    return { ...dated, startYear: within(filter.startYear, period) };
  }
  return { ...dated, yearMatch: 'start', year: within(filter.year, period) };
}

function inTopic(filter: ItemFilter, topic: string): ItemFilter {
  const kept = withMissing(filter, 'topic', false);
  if (filter.topicMatch === 'all' && filter.topic.length < LIMITS.filterValues) {
    return { ...kept, topic: distinctTerms([...filter.topic, topic]) };
  }
  const isChosen = filter.topic.some((name) => foldTerm(name) === foldTerm(topic));
  if (filter.topicMatch === 'any' && (isChosen || filter.topic.length === 0)) {
    return { ...kept, topic: [topic] };
  }
  return { ...kept, withTopic: distinctTerms([...filter.withTopic, topic]) };
}

function withValue(
  filter: ItemFilter,
  field: GroupField,
  value: GroupValue,
  customFields: CustomFieldDefinition[] = [],
): ItemFilter {
  if (isCustomPath(field))
    return inCustomGroup(filter, field, value, repeatsItems(field, customFields));
  if (isPeriod(field)) {
    return value === null
      ? lacking(filter, 'year')
      : inPeriod(filter, Number(value), PERIOD_YEARS[field]);
  }
  const owner = field === 'currency' ? 'price' : field;
  if (value === null) return lacking(filter, owner);
  if (field === 'topic') return inTopic(filter, textOf(value));
  return { ...withMissing(filter, owner, false), [field]: [textOf(value)] };
}

/** A sum, an average and the like skip blanks, and money keeps to one currency. */
function measuredBy(filter: ItemFilter, { measure, currency }: Figure): ItemFilter {
  if (measure === 'count') return filter;
  const { field } = measureParts(measure);
  if (currency !== undefined) {
    return isCustomPath(field)
      ? inCurrency(filter, field, currency)
      : withValue(filter, 'currency', currency);
  }
  if (field !== 'year' && !isCustomPath(field)) return filter;
  const chosen = field === 'year' ? filter.year : customTexts(filter, field);
  const kept = withMissing(filter, field, false);
  return chosen.length > 0 ? kept : { ...kept, has: [...new Set([...filter.has, field])] };
}

/**
 * The filter that finds exactly the items that went into a group's figure. The group must be one
 * that `filter` gave: its value is then one that the filter allows, and can replace the others.
 * A grouping by a list needs the custom fields.
 */
export function groupFilter(
  filter: ItemFilter,
  groupBy: readonly GroupField[],
  group: StatsGroup,
  figure: Figure = COUNT,
  customFields: CustomFieldDefinition[] = [],
): ItemFilter {
  const narrowed = groupBy.reduce(
    (each, field) => withValue(each, field, groupValue(group, field), customFields),
    filter,
  );
  return measuredBy(narrowed, figure);
}
