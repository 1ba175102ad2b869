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

/** Those of the spellings that any item at all holds, which the index tells without the items. */
export async function indexedWords({ em, signal }: Within, spellings: string[]): Promise<string[]> {
  const holders = sql`select from item_search where words @@ spelling::tsquery`;
  const rows = await runSql(
    em,
    sql<{ spelling: string }>`
      select spelling from unnest(${spellings}::text[]) as spelling
      where exists (${firstRows(holders, 1)})`,
    signal,
  );
  return rows.map(({ spelling }) => spelling);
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
