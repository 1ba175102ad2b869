import { sql } from 'kysely';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { wordsQuery } from '#lib/storage/search-index/words-query.ts';

const SAMPLE_ITEMS = sql.lit(150);
/** A collection with fewer items than this in the sample is small enough to scan. */
const FEWEST_SAMPLED = sql.lit(8);
const MOST_RARE_MATCHES = sql.lit(2);

/** Whether few of a large collection's items match, going by an even sample of them. */
export function isRareSql(search: string, collectionId: Sql): Sql {
  const query = wordsQuery(search);
  if (query === undefined) return sql`false`;
  return sql`(
    select count(*) >= ${FEWEST_SAMPLED} and count(*) filter (
             where (select words @@ ${query}::tsquery from item_search where item_id = sampled.id)
           ) <= ${MOST_RARE_MATCHES}
    from item_brief as sampled
    where collection_id = ${collectionId} and id = any(array(
      select ((select max(id) from item_brief)::bigint * step / ${SAMPLE_ITEMS})::int
      from generate_series(1, ${SAMPLE_ITEMS}) as step
    ))
  )`;
}

/**
 * The planner guesses that any unknown prefix is fairly common. It would then go through
 * the items in order until a page of them matched, which for a rare word means all of them. An
 * array leaves it no choice but to ask the index first.
 */
export function searchSql(search: string, isRare: boolean): Sql | undefined {
  const query = wordsQuery(search);
  if (query === undefined) return undefined;
  const ids = sql`select item_id from item_search where words @@ ${query}::tsquery`;
  return isRare ? sql`item.id = any(array(${ids}))` : sql`item.id in (${ids})`;
}
