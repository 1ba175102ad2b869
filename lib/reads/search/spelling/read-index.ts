import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { FilterScope } from '#lib/reads/filters/filter-scope.ts';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { itemSource } from '#lib/reads/filters/item-source.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import { MARKERS } from '#lib/storage/search-index/lexemes.ts';
import { wordsQuery } from '#lib/storage/search-index/words-query.ts';
import { MOST_EDITS, type SampledWord } from './rank-words.ts';

const SAMPLE_ITEMS = 300;
const FIRST_ITEMS = 2_000;

/** The items in which a spelling is sought: those of the filter, with these words as its search. */
export interface Within {
  em: EntityManager;
  filter: ItemFilter;
  scope: FilterScope;
  words: string[];
  signal?: AbortSignal;
}

/**
 * Applies a limit that the planner cannot see. If it saw it, it would expect an early match and
 * skip the index, and would then read the whole table for a misspelt word.
 */
function firstRows(rows: Sql, limit: number): Sql {
  return sql`with found as materialized (${rows}) select * from found limit ${sql.lit(limit)}`;
}

/**
 * The ids of a few items that match, and that match the tsquery too if one is given. The index gives
 * all of a word's items or none, which is slow for a common word. So the collection's first items
 * are tried one by one, and the index is read only if too few of those match.
 */
function fewItemsSql({ filter, scope, words }: Within, limit: number, narrowing?: string): Sql {
  const { from, where } = itemSource({ ...filter, q: '' }, scope, ['summaryRow']);
  const filtered = sql`select item.id from ${from} where ${where}`;
  const parts = [wordsQuery(words.join(' ')), narrowing].filter((part) => part !== undefined);
  if (parts.length === 0) return firstRows(filtered, limit);

  const query = parts.map((part) => `(${part})`).join(' & ');
  const amongFirst = sql`
    select id from (
      select id from item_brief where collection_id = ${scope.collectionId}
      order by name_key, id limit ${sql.lit(FIRST_ITEMS)}
    ) as first
    where (select words @@ ${query}::tsquery from item_search where item_id = first.id)`;
  const indexed = sql`select item_id from item_search where words @@ ${query}::tsquery`;
  return sql`
    (${filtered} and item.id = any(array(${amongFirst})))
    union all
    (${firstRows(sql`${filtered} and item.id in (${indexed})`, limit)})
    limit ${sql.lit(limit)}`;
}

export async function findsAny(within: Within): Promise<boolean> {
  return (await runSql(within.em, fewItemsSql(within, 1), within.signal)).length > 0;
}

/** The tsqueries that match at least one item. Each is a quick index lookup of its own. */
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
  return runSql(
    within.em,
    sql<SampledWord>`
      select word, count(*)::int, min(item_id) as "itemId"
      from item_search, unnest(tsvector_to_array(words)) as word
      where item_id = any(array(${fewItemsSql(within, SAMPLE_ITEMS, query)}))
        and left(word, 1) <> all(${MARKERS})
        and length(word) >= length(${typed}) - ${MOST_EDITS}
        and length(translate(left(word, length(${typed})), ${typed}, '')) <= ${MOST_EDITS}
      group by word`,
    within.signal,
  );
}
