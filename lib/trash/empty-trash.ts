import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from '#lib/db/run-sql.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { longTransaction } from '#lib/db/time-limit.ts';
import type { Done } from '#lib/history/operate.ts';
import { sweepImages } from '#lib/images/sweep-images.ts';

/**
 * An item that has moved out still has its history here. A collection then stays as a husk, out of
 * sight and with its slug set free, until the last of those items is gone too.
 */
async function destroyCollections(em: EntityManager, ids: number[]): Promise<void> {
  await runSql(
    em,
    sql`delete from operation
        where collection_id = any(${ids})
          and not exists (select from item_change where operation_id = operation.id)
          and not exists (select from item where origin_id = operation.id)`,
  );
  await runSql(
    em,
    sql`delete from collection
        where id = any(${ids})
          and not exists (select from operation where collection_id = collection.id)`,
  );
  await runSql(
    em,
    sql`update collection set is_husk = true, slug = '~' || id where id = any(${ids})`,
  );
}

/** Destroys what was in the trash at that time, with its history. The one step that has no undo. */
export async function emptyTrash(catalogue: Catalogue, readAt: string): Promise<Done> {
  await longTransaction(catalogue.em, async (em) => {
    // An undo can put something back in the trash with its old date, so later changes count too.
    const collections = await runSql(
      em,
      sql<{ id: number }>`
        select id from collection
        where deleted_at <= ${readAt} and not exists (
          select from operation where collection_id = collection.id and created_at > ${readAt}
        )
        for update`,
    );
    const ids = collections.map(({ id }) => id);
    await runSql(
      em,
      sql`delete from item
          where deleted_at is not null and updated_at <= ${readAt} or collection_id = any(${ids})`,
    );
    await destroyCollections(em, ids);
  });
  await sweepImages(catalogue);
  return { operationId: null, summary: 'Emptied the trash' };
}
