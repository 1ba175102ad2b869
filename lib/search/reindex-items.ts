import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from '#lib/db/run-sql.ts';
import { projectItems } from '#lib/projections/project-items.ts';
import { itemWords, SEARCHED_FIELDS } from './item-words.ts';

const BATCH = 1_000;

/** Derives the items' searchable words again from what they now hold. */
export async function reindexItems(em: EntityManager, ids: number[]): Promise<void> {
  for (let start = 0; start < ids.length; start += BATCH) {
    const items = await projectItems(em, { id: ids.slice(start, start + BATCH) }, SEARCHED_FIELDS);
    await runSql(
      em,
      sql`insert into item_search as stored (item_id, words)
          select * from unnest(${[...items.keys()]}::int[], ${Array.from(items.values(), itemWords)}::tsvector[])
          on conflict (item_id) do update set words = excluded.words
          where stored.words <> excluded.words`,
    );
  }
}
