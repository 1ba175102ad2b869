import { sql } from 'kysely';
import { textSortKey } from '#entities/item.ts';
import { type CustomPath, getCustomField } from '#lib/custom/custom-path.ts';
import type { Sql } from '#lib/db/run-sql.ts';
import { Problem } from '#lib/errors/problem.ts';
import type { FilterScope } from '#lib/filters/filter-scope.ts';
import { filterSql } from '#lib/filters/filter-sql.ts';
import { type ItemFilter, withCustom, withMissing } from '#lib/filters/item-filter.ts';
import type { TermKind } from '#lib/terms/ensure-terms.ts';
import { termMatches } from '#lib/terms/suggest-terms.ts';
import type { FacetQuery } from './facet-query.ts';

/** In a select list, gives a row for each of an item's topics, or one with null if it has none. */
export const EACH_TOPIC_ID: Sql = sql`unnest(coalesce(nullif(item.topic_ids, '{}'), '{null}'))`;

/** The filter less its own part, for a field where choosing one more value widens the result. */
function ignoring(filter: ItemFilter, field: 'country' | 'year' | 'topic'): ItemFilter {
  return withMissing({ ...filter, [field]: [] }, field, false);
}

/** Names the counted terms, and keeps the largest. The chosen ones and "not set" always stay. */
function topTerms(kind: TermKind, counts: Sql, chosenIds: number[], query: FacetQuery): Sql {
  const byCount = sql.raw(`count desc, ${textSortKey('value')}`);
  const named = sql`
    select term.name as value, count, ${sql.raw(kind === 'country' ? 'term.code' : 'null')} as code,
           id is null or id = any(${chosenIds}) as kept
    from counted left join ${sql.table(kind)} as term using (id)
    where ${termMatches(query.facetSearch)}`;
  return sql`
    with counted as (${counts}), named as (${named})
    select value, count, code from (
      (select * from named where not kept order by ${byCount} limit ${query.facetLimit})
      union all
      (select * from named where kept)
    ) as listed
    order by value is null, ${byCount}`;
}

export function countryCountsSql(query: FacetQuery, scope: FilterScope): Sql {
  const counts = sql`
    select country_id as id, count(*) from item
    where ${filterSql(ignoring(query, 'country'), scope)}
    group by 1`;
  return topTerms('country', counts, scope.countryIds, query);
}

export function topicCountsSql(query: FacetQuery, scope: FilterScope): Sql {
  const filter = query.topicMatch === 'any' ? ignoring(query, 'topic') : query;
  const counts = sql`
    select ${EACH_TOPIC_ID} as id from item
    where ${filterSql(filter, scope)}`;
  const grouped = sql`select id, count(*) from (${counts}) as link group by 1`;
  return topTerms('topic', grouped, scope.topicIds, query);
}

/** Counts items by the years that a year filter would find them under. */
export function yearSpansSql(query: FacetQuery, scope: FilterScope): Sql {
  const end = query.yearMatch === 'overlap' ? sql`coalesce(year_end, year)` : sql`year`;
  return sql`
    select year as "from", ${end} as "to", count(*) from item
    where ${filterSql(ignoring(query, 'year'), scope)}
    group by 1, 2
    order by 1`;
}

export function currencyCountsSql(query: FacetQuery, scope: FilterScope): Sql {
  // A price range still applies to each currency, but choosing "not set" adds to the range.
  const filter = withMissing({ ...query, currency: [] }, 'price', query.price.length > 0);
  return sql`
    select price_currency as value, count(*) from item
    where ${filterSql(filter, scope)}
    group by 1
    order by price_currency is null, 2 desc, 1`;
}

export function customCountsSql(path: CustomPath, query: FacetQuery, scope: FilterScope): Sql {
  const { key, type } = getCustomField(scope.customFields, path);
  if (type !== 'choice' && type !== 'boolean') {
    throw new Problem(
      'malformed',
      `The parameter "facets" takes choice and yes/no fields, and ${path} is ${type}.`,
    );
  }
  const filter = withMissing(withCustom(query, path, []), path, false);
  return sql`
    select value, count(*)
    from (select custom -> ${key}::text as value from item where ${filterSql(filter, scope)}) as item
    group by value
    order by value is null, 2 desc, value`;
}
