import { sql } from 'kysely';
import { allOf, anyOf, type Sql } from '#lib/db/run-sql.ts';
import type { Reach } from '#lib/filters/filter-reach.ts';
import type { FilterScope } from '#lib/filters/filter-scope.ts';
import { conditionsSql } from '#lib/filters/filter-sql.ts';
import { type ItemFilter, NO_FILTER } from '#lib/filters/item-filter.ts';
import { BRIEFS, itemsIn, type ItemSource, itemSource } from '#lib/filters/item-source.ts';

/** Where the counts of one statement read from. */
export interface FacetSources {
  scope: FilterScope;
  sourceOf: (filter: ItemFilter, reads: Reach[]) => ItemSource;
  /** What the statement must start with, once all of its sources have been asked for. */
  withSql: () => Sql;
}

/**
 * The facets' filters differ little, so the counts that need briefs share one pass over them, and
 * one search. Each then picks its own from what was found.
 */
export function facetSources(q: string, scope: FilterScope): FacetSources {
  const wanted: Sql[] = [];

  function sourceOf(filter: ItemFilter, reads: Reach[]): ItemSource {
    const source = itemSource(filter, scope, reads);
    if (source.table !== BRIEFS) return source;
    const where = conditionsSql({ ...filter, q: '' }, scope);
    wanted.push(where);
    return itemsIn(sql`found`, where);
  }

  function withSql(): Sql {
    if (wanted.length === 0) return sql``;
    return sql`with found as (
      select id, collection_id, country_id, year, year_end, topic_ids, price_amount, price_currency
      from ${BRIEFS} as item
      where ${allOf([conditionsSql({ ...NO_FILTER, q }, scope), anyOf(wanted)])}
    )`;
  }
  return { scope, sourceOf, withSql };
}
