import { sql } from 'kysely';
import type { Range } from '#lib/basics/parameters/range.ts';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import { getScalarField } from '#lib/fields/item/find-field.ts';
import { currencySql, hasPartSql, isAmongSql, scalarSql } from '#lib/storage/columns/scalar-sql.ts';
import { allOf, anyOf, type Sql } from '#lib/storage/database/run-sql.ts';
import type { Condition, SqlTools } from './declare-filter.ts';
import type { FilterScope } from './filter-scope.ts';
import { EACH_FILTER, type ItemFilter } from './item-filter.ts';
import { isSummarised, type OptionalField, type SummarisedField } from './optional-fields.ts';
import { searchSql } from './search-sql.ts';

const HAS_IMAGE = sql`exists (select from item_image where item_id = item.id)`;

const IS_MISSING: Record<SummarisedField, Sql> = {
  country: sql`item.country_id is null`,
  year: sql`item.year is null`,
  topic: sql`item.topic_ids = '{}'`,
  price: sql`item.price_currency is null`,
  image: sql`not ${HAS_IMAGE}`,
};

function isMissing(field: OptionalField | CustomPath, { customFields }: FilterScope): Sql {
  if (isSummarised(field)) return IS_MISSING[field];
  return sql`${scalarSql(getScalarField(field, customFields))} is null`;
}

function inRanges(ranges: Range<number | string>[], start: Sql, end: Sql = start): Sql {
  return anyOf(
    ranges.map(({ from, to }) =>
      allOf([
        ...(from === null ? [] : [sql`${end} >= ${from}`]),
        ...(to === null ? [] : [sql`${start} <= ${to}`]),
      ]),
    ),
  );
}

function sqlTools(scope: FilterScope, termIds: number[] = []): SqlTools {
  // The planner makes a join of `exists`, but not of its double negative.
  const has = (field: OptionalField | CustomPath): Sql =>
    field === 'image' ? HAS_IMAGE : sql`not (${isMissing(field, scope)})`;
  return {
    sql,
    customFields: scope.customFields,
    termIds,
    inRanges,
    valueOf: scalarSql,
    currencyOf: currencySql,
    isAmong: isAmongSql,
    hasPart: hasPartSql,
    anyOf,
    hasAll: (fields) => allOf(fields.map(has)),
    search: (text) => searchSql(text, scope.isSearchRare),
  };
}

const sqlOf = (conditions: Condition[]): Sql[] => conditions.flatMap((each) => each.sql ?? []);

/** The filter within the collection, for any table named `item` that has the columns that it tests. */
export function conditionsSql(filter: ItemFilter, scope: FilterScope): Sql {
  const conditions = EACH_FILTER.flatMap(([name, declared]) =>
    declared.conditions(filter[name], filter, sqlTools(scope, scope.termIds[name])),
  );
  const orMissing = Array.from(new Set(filter.missing), (field) => {
    const values = sqlOf(conditions.filter((each) => each.field === field));
    const combine = field === 'topic' && filter.topicMatch === 'all' ? allOf : anyOf;
    return combine([...(values.length === 0 ? [] : [allOf(values)]), isMissing(field, scope)]);
  });
  const others = conditions.filter(({ field }) => !filter.missing.some((each) => each === field));
  return allOf([sql`item.collection_id = ${scope.collectionId}`, ...sqlOf(others), ...orMissing]);
}

/** The condition on the table `item` for the filter, within the collection and outside the trash. */
export function filterSql(filter: ItemFilter, scope: FilterScope): Sql {
  return sql`(${conditionsSql(filter, scope)} and item.deleted_at is null)`;
}
