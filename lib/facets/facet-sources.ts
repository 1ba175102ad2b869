import { sql } from 'kysely';
import { allOf, type Sql } from '#lib/db/run-sql.ts';
import { filterReach, type Reach } from '#lib/filters/filter-reach.ts';
import type { FilterScope } from '#lib/filters/filter-scope.ts';
import { conditionsSql } from '#lib/filters/filter-sql.ts';
import { type ItemFilter, NO_FILTER } from '#lib/filters/item-filter.ts';
import {
  BRIEFS,
  itemsIn,
  type ItemSource,
  itemSource,
  WHOLE_ITEMS,
} from '#lib/filters/item-source.ts';
import { searchWords } from '#lib/search/words.ts';

/** Where the counts of one statement read from. */
export interface FacetSources {
  scope: FilterScope;
  /** What the statement must start with. */
  with: Sql;
  sourceOf: (filter: ItemFilter, reads: Reach[]) => ItemSource;
}

/** No facet ignores the search, which is the dearest condition. So it runs once, for all of them. */
export function facetSources(q: string, scope: FilterScope): FacetSources {
  if (searchWords(q).length === 0) {
    return { scope, with: sql``, sourceOf: (filter, reads) => itemSource(filter, scope, reads) };
  }
  const found = sql`with found as materialized (
    select id, collection_id, country_id, year, year_end, topic_ids, price_amount, price_currency
    from ${BRIEFS} as item where ${conditionsSql({ ...NO_FILTER, q }, scope)}
  )`;
  function sourceOf(filter: ItemFilter, reads: Reach[]): ItemSource {
    const others = conditionsSql({ ...filter, q: '' }, scope);
    return [...filterReach(filter), ...reads].includes('whole')
      ? itemsIn(WHOLE_ITEMS, allOf([sql`item.id in (select id from found)`, others]))
      : itemsIn(sql`found`, others);
  }
  return { scope, with: found, sourceOf };
}
