import { sql } from 'kysely';
import { allOf, anyOf, type Sql } from '#lib/db/run-sql.ts';
import type { Reach } from '#lib/filters/filter-reach.ts';
import type { FilterScope } from '#lib/filters/filter-scope.ts';
import { conditionsSql } from '#lib/filters/filter-sql.ts';
import { type ItemFilter, NO_FILTER } from '#lib/filters/item-filter.ts';
import { itemsIn, type ItemSource, itemSource, smallestTable } from '#lib/filters/item-source.ts';

/** One count of a statement: the items that it is over, and what it reads of them. */
export interface Count {
  filter: ItemFilter;
  reads: Reach[];
}

export interface SharedPass {
  /** What the statement must start with. */
  opening: Sql;
  sourceOf: (count: Count) => ItemSource;
}

/**
 * The facets' filters differ little, so the counts that need briefs share one pass over them, and
 * one search. Each then picks its own from what was found.
 */
export function sharedPass(counts: Count[], q: string, scope: FilterScope): SharedPass {
  const ownSource = ({ filter, reads }: Count): ItemSource => itemSource(filter, scope, reads);
  const sharing = new Map(
    counts
      .filter(({ filter, reads }) => smallestTable(filter, reads) === 'brief')
      .map((count) => [count, conditionsSql({ ...count.filter, q: '' }, scope)]),
  );
  // Alone, a count would have its conditions twice, and the planner would expect too few rows.
  if (sharing.size < 2) return { opening: sql``, sourceOf: ownSource };

  const searched = conditionsSql({ ...NO_FILTER, q }, scope);
  return {
    opening: sql`with found as (
      select id, collection_id, country_id, year, year_end, topic_ids, price_amount, price_currency
      from item_brief as item
      where ${allOf([searched, anyOf([...sharing.values()])])}
    )`,
    sourceOf(count) {
      const where = sharing.get(count);
      return where === undefined ? ownSource(count) : itemsIn(sql`found`, where);
    },
  };
}
