import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { builtInSql } from '#lib/storage/columns/field-columns.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import { itemWords, type Searchable, SEARCHED_NAMES } from './item-words.ts';
import { searchRowsSql } from './search-rows.ts';

const BATCH = 1_000;

/** Plain SQL, because making an entity of each row would take longer than all the rest. */
export function readSearchable(
  em: EntityManager,
  ids: number[],
): Promise<(Searchable & { id: number })[]> {
  return runSql(
    em,
    sql<Searchable & { id: number }>`
      select item.id, ${sql.join(SEARCHED_NAMES.map((name) => sql`${builtInSql(name)} as ${sql.id(name)}`))},
             case when custom = '{}' then custom else custom - array(
               select key from custom_field
               where collection_id = item.collection_id and deleted_at is not null
             ) end as custom
      from item where item.id = any(${ids})`,
  );
}

/** The rows of `item_search` that follow from what the items now hold, as a table named `wanted`. */
export async function deriveSearchRows(em: EntityManager, ids: number[]): Promise<Sql> {
  const items = await readSearchable(em, ids);
  return searchRowsSql(
    items.map(({ id }) => id),
    items.map(itemWords),
  );
}

/** Derives the items' searchable words again from what they now hold. */
export async function reindexItems(em: EntityManager, ids: number[]): Promise<void> {
  for (let start = 0; start < ids.length; start += BATCH) {
    await runSql(
      em,
      sql`insert into item_search as stored (item_id, words, name_words)
          select * from ${await deriveSearchRows(em, ids.slice(start, start + BATCH))}
          on conflict (item_id) do update set words = excluded.words, name_words = excluded.name_words
          where (stored.words, stored.name_words) <> (excluded.words, excluded.name_words)`,
    );
  }
}
