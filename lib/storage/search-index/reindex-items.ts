import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { itemWords, type Searchable } from './item-words.ts';

const BATCH = 1_000;

/** Plain SQL, because making an entity of each row would take longer than all the rest. */
export function readSearchable(
  em: EntityManager,
  ids: number[],
): Promise<(Searchable & { id: number })[]> {
  return runSql(
    em,
    sql<Searchable & { id: number }>`
      select item.id, item.name, summary, description, reference, country.name as country,
             to_json(array(
               select name from unnest(topic_ids) with ordinality as link (id, place)
               join topic using (id) order by place
             )) as topics,
             case when custom = '{}' then custom else custom - array(
               select key from custom_field
               where collection_id = item.collection_id and deleted_at is not null
             ) end as custom
      from item left join country on country.id = country_id
      where item.id = any(${ids})`,
  );
}

/** Derives the items' searchable words again from what they now hold. */
export async function reindexItems(em: EntityManager, ids: number[]): Promise<void> {
  for (let start = 0; start < ids.length; start += BATCH) {
    const items = await readSearchable(em, ids.slice(start, start + BATCH));
    await runSql(
      em,
      sql`insert into item_search as stored (item_id, words)
          select * from unnest(${items.map(({ id }) => id)}::int[], ${items.map(itemWords)}::tsvector[])
          on conflict (item_id) do update set words = excluded.words
          where stored.words <> excluded.words`,
    );
  }
}
