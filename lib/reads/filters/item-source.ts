import { sql } from 'kysely';
import { textSortKey } from '#entities/item.ts';
import { allOf, type Sql } from '#lib/storage/database/run-sql.ts';
import { grainOf, isRollupField } from '#lib/storage/rollups/grain.ts';
import type { FilterScope } from './filter-scope.ts';
import { conditionsSql } from './filter-sql.ts';
import { type ItemFilter, tablesNeededBy, termFiltersOf } from './item-filter.ts';
import type { NeededTable } from './optional-fields.ts';

export type SummedField = 'quantity' | 'price' | 'value';

/** The items that match a filter, as rows named `item` in the smallest table that will do. */
export interface ItemSource {
  from: Sql;
  where: Sql;
  /** How many items a row stands for. */
  weight: Sql;
  /** Sums over those items. Price and value make sense only when grouped by currency. */
  sums: Record<SummedField, Sql>;
  /** In a select list, gives a row for each of the topics, or one with null if there is none. */
  eachTopicId: Sql;
}

/** The items outside the trash, with the sort keys that their summary rows have. */
export const WHOLE_ITEMS: Sql = sql.raw(`(
  select item.*, ${textSortKey('item.name')} as name_key, ${textSortKey('country.name')} as country_key,
         country.code as country_code
  from item left join country on country.id = item.country_id
  where item.deleted_at is null
)`);

export function itemsIn(table: Sql, where: Sql): ItemSource {
  return {
    from: sql`${table} as item`,
    where,
    weight: sql`1`,
    sums: {
      quantity: sql`item.quantity`,
      price: sql`item.price_amount`,
      value: sql`item.price_amount * item.quantity`,
    },
    eachTopicId: sql`unnest(coalesce(nullif(item.topic_ids, '{}'), '{null}'))`,
  };
}

function rollupsOf(filter: ItemFilter, scope: FilterScope, grain: number): ItemSource {
  // A roll-up has one topic where an item has a list, so those filters are tested here.
  const topicFilters = termFiltersOf('topic');
  const topicIds = topicFilters
    .filter((name) => filter[name].length > 0)
    .flatMap((name) => scope.termIds[name] ?? []);
  const noTopics = Object.fromEntries(topicFilters.map((name) => [name, []]));
  return {
    from: sql`tally as item`,
    where: allOf([
      sql`item.grain = ${sql.lit(grain)}`,
      ...topicIds.map((id) => sql`item.topic_id = ${id}`),
      conditionsSql({ ...filter, ...noTopics }, scope),
    ]),
    weight: sql`item.count`,
    sums: {
      quantity: sql`item.sum_quantity`,
      price: sql`item.sum_price`,
      value: sql`item.sum_value`,
    },
    eachTopicId: sql`item.topic_id`,
  };
}

/** The table that has what the filter tests and what the query reads. A number is a roll-up's grain. */
export function smallestTable(
  filter: ItemFilter,
  reads: NeededTable[],
): number | 'summaryRow' | 'item' {
  const tested = tablesNeededBy(filter);
  const needed = [...tested, ...reads];
  // Pairs of topics are not rolled up: an item with many topics would have thousands of them.
  const pairsTopics = tested.includes('topic') && reads.includes('topic');
  const grain = needed.every(isRollupField) && !pairsTopics ? grainOf(new Set(needed)) : undefined;
  return grain ?? (needed.includes('item') ? 'item' : 'summaryRow');
}

export function itemSource(
  filter: ItemFilter,
  scope: FilterScope,
  reads: NeededTable[],
): ItemSource {
  const table = smallestTable(filter, reads);
  if (typeof table === 'number') return rollupsOf(filter, scope, table);
  return itemsIn(table === 'item' ? WHOLE_ITEMS : sql`item_brief`, conditionsSql(filter, scope));
}

/** The number of the items, as an expression. */
export function totalSql({ from, where, weight }: ItemSource): Sql {
  return sql`(select coalesce(sum(${weight}), 0)::int from ${from} where ${where})`;
}
