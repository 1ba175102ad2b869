import { sql } from 'kysely';
import type { Range } from '#lib/basics/parameters/range.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import {
  dateRange,
  numberRange,
  readCustomFilter,
  yesOrNo,
} from '#lib/fields/custom/custom-filter.ts';
import { type CustomPath, getCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { customValueSql } from '#lib/reads/collections/custom-sql.ts';
import { allOf, anyOf, type Sql } from '#lib/storage/database/run-sql.ts';
import type { FilterScope } from './filter-scope.ts';
import {
  customTexts,
  type ItemFilter,
  OPTIONAL_FIELDS,
  type OptionalField,
} from './item-filter.ts';
import { searchSql } from './search-sql.ts';

const HAS_IMAGE = sql`exists (select from item_image where item_id = item.id)`;

const IS_MISSING: Record<OptionalField, Sql> = {
  country: sql`item.country_id is null`,
  year: sql`item.year is null`,
  topic: sql`item.topic_ids = '{}'`,
  price: sql`item.price_currency is null`,
  image: sql`not ${HAS_IMAGE}`,
  summary: sql`item.summary is null`,
  description: sql`item.description is null`,
  reference: sql`item.reference is null`,
};

/** Whether the values from `start` to `end` reach into the range. */
function reaches({ from, to }: Range<number | string>, start: Sql, end: Sql = start): Sql {
  return allOf([
    ...(from === null ? [] : [sql`${end} >= ${from}`]),
    ...(to === null ? [] : [sql`${start} <= ${to}`]),
  ]);
}

function countryCondition({ country }: ItemFilter, { countryIds }: FilterScope): Sql | undefined {
  if (country.length === 0) return undefined;
  // The index has one country's items in order of name, but the planner sees that only for `=`.
  return countryIds.length === 1
    ? sql`item.country_id = ${countryIds[0]}`
    : sql`item.country_id = any(${countryIds})`;
}

function yearCondition({ year, yearMatch }: ItemFilter): Sql | undefined {
  if (year.length === 0) return undefined;
  const end = yearMatch === 'overlap' ? sql`coalesce(item.year_end, item.year)` : sql`item.year`;
  return anyOf(year.map((range) => reaches(range, sql`item.year`, end)));
}

function topicCondition(filter: ItemFilter, { topicIds }: FilterScope): Sql | undefined {
  if (filter.topic.length === 0) return undefined;
  return filter.topicMatch === 'any'
    ? sql`item.topic_ids && ${topicIds}`
    : sql`item.topic_ids @> ${topicIds}`;
}

function priceCondition({ price, currency }: ItemFilter): Sql | undefined {
  const amounts = price.map((range) => reaches(range, sql`item.price_amount`));
  const conditions = [
    ...(amounts.length === 0 ? [] : [anyOf(amounts)]),
    ...(currency.length === 0 ? [] : [sql`item.price_currency = any(${currency})`]),
  ];
  return conditions.length === 0 ? undefined : allOf(conditions);
}

function customValueCondition(field: CustomFieldDefinition, texts: string[]): Sql {
  const value = customValueSql(field);
  if (field.type === 'number' || field.type === 'date') {
    const ranges = readCustomFilter(field, field.type === 'date' ? dateRange : numberRange, texts);
    return anyOf(ranges.map((range) => reaches(range, value)));
  }
  const wanted =
    field.type === 'boolean' ? readCustomFilter(field, yesOrNo, texts).map(String) : texts;
  return sql`${value} = any(${wanted})`;
}

function customConditions(filter: ItemFilter, { customFields }: FilterScope): Sql[] {
  const paths = new Set([
    ...filter.custom.map(([path]) => path),
    ...filter.missing.filter(isCustomPath),
  ]);
  return Array.from(paths, (path) => {
    const field = getCustomField(customFields, path);
    const hasValue = customValueCondition(field, customTexts(filter, path));
    const isMissing = sql`${customValueSql(field)} is null`;
    return filter.missing.includes(path) ? anyOf([hasValue, isMissing]) : hasValue;
  });
}

function hasCondition(field: OptionalField | CustomPath, { customFields }: FilterScope): Sql {
  if (isCustomPath(field))
    return sql`${customValueSql(getCustomField(customFields, field))} is not null`;
  // The planner makes a join of `exists`, but not of its double negative.
  return field === 'image' ? HAS_IMAGE : sql`not (${IS_MISSING[field]})`;
}

/** Conditions that only ever narrow, with which a click on a statistic finds what it counted. */
function narrowingConditions({ startYear, withTopic, has }: ItemFilter, scope: FilterScope): Sql[] {
  const starts = startYear.map((range) => reaches(range, sql`item.year`));
  return [
    ...(starts.length === 0 ? [] : [anyOf(starts)]),
    ...(withTopic.length === 0 ? [] : [sql`item.topic_ids @> ${scope.withTopicIds}`]),
    ...has.map((field) => hasCondition(field, scope)),
  ];
}

/** The filter within the collection, for any table named `item` that has the columns that it tests. */
export function conditionsSql(filter: ItemFilter, scope: FilterScope): Sql {
  const hasValue: Partial<Record<OptionalField, Sql>> = {
    country: countryCondition(filter, scope),
    year: yearCondition(filter),
    topic: topicCondition(filter, scope),
    price: priceCondition(filter),
  };
  // "Not set" is one more value of its field, and combines as the others do.
  const fieldConditions = OPTIONAL_FIELDS.map((field) => {
    const values = hasValue[field];
    if (!filter.missing.includes(field)) return values;
    const combine = field === 'topic' && filter.topicMatch === 'all' ? allOf : anyOf;
    return values === undefined ? IS_MISSING[field] : combine([values, IS_MISSING[field]]);
  });
  const conditions = [
    sql`item.collection_id = ${scope.collectionId}`,

    searchSql(filter.q, scope.isSearchRare),
    ...fieldConditions,
    ...customConditions(filter, scope),
    ...narrowingConditions(filter, scope),
  ];
  return allOf(conditions.filter((condition) => condition !== undefined));
}

/** The condition on the table `item` for the filter, within the collection and outside the trash. */
export function filterSql(filter: ItemFilter, scope: FilterScope): Sql {
  return sql`(${conditionsSql(filter, scope)} and item.deleted_at is null)`;
}
