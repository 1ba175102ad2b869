import { sql } from 'kysely';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import type { ItemWords } from './item-words.ts';

/** What `item_search` should hold for these items, as a table named `wanted`. */
export function searchRowsSql(ids: number[], items: ItemWords[]): Sql {
  return sql`unnest(
    ${ids}::int[],
    ${items.map(({ words }) => words)}::tsvector[],
    ${items.map(({ nameWords }) => nameWords)}::tsvector[]
  ) as wanted (item_id, words, name_words)`;
}
