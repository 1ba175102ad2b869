import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql, type Sql } from '#lib/db/run-sql.ts';
import type { FilterScope } from '#lib/filters/filter-scope.ts';
import type { ItemFilter } from '#lib/filters/item-filter.ts';
import { itemSource } from '#lib/filters/item-source.ts';
import { MOST_EDITS, type SampledWord } from './rank-words.ts';

const SAMPLE_ITEMS = 500;

/** The items in which a spelling is sought: those of the filter, with these words as its search. */
export interface Within {
  em: EntityManager;
  filter: ItemFilter;
  scope: FilterScope;
  words: string[];
  signal?: AbortSignal;
}

/**
 * The first rows, planned as if all were wanted. Told of the limit, the planner would expect an
 * early match and pass over the index, and a misspelt word would have it read the whole table.
 */
function firstRows(rows: Sql, limit: number): Sql {
  return sql`with found as materialized (${rows}) select * from found limit ${sql.lit(limit)}`;
}

function itemsSql({ filter, scope, words }: Within): Sql {
  const { from, where } = itemSource({ ...filter, q: words.join(' ') }, scope, ['brief']);
  return sql`select item.id from ${from} where ${where}`;
}

export async function findsAny(within: Within): Promise<boolean> {
  return (await runSql(within.em, firstRows(itemsSql(within), 1), within.signal)).length > 0;
}

/** Those of the tsqueries that any item at all matches. One by one, each is a short probe. */
export async function keepIndexed({ em, signal }: Within, queries: string[]): Promise<string[]> {
  const matching = sql`select from item_search where words @@ query::tsquery`;
  const rows = await runSql(
    em,
    sql<{ query: string }>`
      select query from unnest(${queries}::text[]) as query
      where exists (${firstRows(matching, 1)})`,
    signal,
  );
  return rows.map(({ query }) => query);
}

/**
 * The words of a few hundred items that also match the tsquery, if one is given. Words that are too
 * short to be near the typed one, or have too many other letters, stay in the database.
 */
export function sampleWords(within: Within, typed: string, query?: string): Promise<SampledWord[]> {
  const narrowing =
    query === undefined
      ? sql``
      : sql`and item.id in (select item_id from item_search where words @@ ${query}::tsquery)`;
  return runSql(
    within.em,
    sql<SampledWord>`
      select word, count(*)::int, min(item_id) as "itemId"
      from item_search, unnest(tsvector_to_array(words)) as word
      where item_id = any(array(${firstRows(sql`${itemsSql(within)} ${narrowing}`, SAMPLE_ITEMS)}))
        and length(word) >= length(${typed}) - ${MOST_EDITS}
        and length(translate(left(word, length(${typed})), ${typed}, '')) <= ${MOST_EDITS}
      group by word`,
    within.signal,
  );
}
