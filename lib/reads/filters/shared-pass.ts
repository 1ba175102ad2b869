import { sql } from 'kysely';
import { allOf, anyOf, type Sql } from '#lib/storage/database/run-sql.ts';
import type { FilterScope } from './filter-scope.ts';
import { conditionsSql } from './filter-sql.ts';
import { EACH_FILTER, type ItemFilter, NO_FILTER } from './item-filter.ts';
import { itemsIn, type ItemSource, itemSource, smallestTable } from './item-source.ts';
import { FACETED_FIELDS, type NeededTable } from './optional-fields.ts';

/** One count of a statement: the items that it is over, and what it reads of them. */
export interface Count {
  filter: ItemFilter;
  reads: Exclude<NeededTable, 'item'>[];
}

export interface SharedPass {
  /** The `with` clause that the statement must start with, if any. */
  opening: Sql;
  sourceOf: (count: Count) => ItemSource;
}

/** The parts that a facet's own count may leave out, and the rest. */
function splitFilter(filter: ItemFilter): { faceted: ItemFilter; rest: ItemFilter } {
  function part(isFaceted: boolean): ItemFilter {
    const own = EACH_FILTER.filter(([, { facet }]) => (facet !== undefined) === isFaceted);
    return {
      ...NO_FILTER,
      ...Object.fromEntries(own.map(([name]) => [name, filter[name]])),
      missing: filter.missing.filter(
        (field) => FACETED_FIELDS.some((each) => each === field) === isFaceted,
      ),
    };
  }
  return { faceted: part(true), rest: part(false) };
}

/**
 * The counts that the roll-ups cannot give share one pass over the items, and each then picks its own
 * from what was found. Their filters may differ from `filter` only in the faceted parts, so what is
 * costly to test, such as a search or a custom value, is tested once.
 */
export function sharedPass(counts: Count[], filter: ItemFilter, scope: FilterScope): SharedPass {
  const ownSource = (count: Count): ItemSource => itemSource(count.filter, scope, count.reads);
  const sharing = new Map(
    counts
      .filter((count) => typeof smallestTable(count.filter, count.reads) !== 'number')
      .map((count) => [count, conditionsSql(splitFilter(count.filter).faceted, scope)]),
  );
  // A single count gains nothing, and its conditions would be tested twice, which misleads the planner.
  if (sharing.size < 2) return { opening: sql``, sourceOf: ownSource };

  const { from, where } = itemSource(splitFilter(filter).rest, scope, ['summaryRow']);
  return {
    opening: sql`with found as (
      select id, collection_id, country_id, year, year_end, topic_ids, quantity,
             price_amount, price_currency
      from ${from}
      where ${allOf([where, anyOf([...sharing.values()])])}
    )`,
    sourceOf(count) {
      const own = sharing.get(count);
      return own === undefined ? ownSource(count) : itemsIn(sql`found`, own);
    },
  };
}
