import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { sweepImages } from '#lib/features/backup/sweep-images.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { runSql, runSqlRow } from '#lib/storage/database/run-sql.ts';
import { isImportRunning, withoutWaitingForImport } from '#lib/storage/database/running-import.ts';
import { longTransaction } from '#lib/storage/database/time-limit.ts';
import { COLLECTION_FINGERPRINT, LAST_OPERATION, type TrashContents } from './review-trash.ts';

export interface Destroyed {
  items: number;
  collections: number;
}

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

/** Locks those of the collections that are still in the trash as they were seen. */
async function lockCollections(
  em: EntityManager,
  { collections }: TrashContents,
): Promise<number[]> {
  const seen = sql`jsonb_to_recordset(${JSON.stringify(collections)}) as seen (id int, fingerprint text)`;
  const trashed = sql`collection join ${seen} using (id) where deleted_at is not null and not is_husk`;
  // The lock comes first and alone: a statement that had to wait would not see an item added meanwhile.
  await runSql(em, sql`select from ${trashed} for update of collection`);
  const unchanged = await runSql(
    em,
    sql<{ id: number }>`select id from ${trashed} and fingerprint = ${COLLECTION_FINGERPRINT}`,
  );
  return unchanged.map(({ id }) => id);
}

async function destroy(em: EntityManager, contents: TrashContents): Promise<Destroyed> {
  const ids = await lockCollections(em, contents);
  const { items } = await runSqlRow(
    em,
    sql<{ items: number }>`
      with destroyed as (
        delete from item
        where collection_id = any(${ids})
          or deleted_at is not null and ${LAST_OPERATION} = any(${contents.operationIds})
        returning id
      )
      select count(*)::int as items from destroyed`,
  );
  await destroyCollections(em, ids);
  return { items, collections: ids.length };
}

/** Destroys the contents with their history, but for what has been restored or changed since. */
export async function destroyTrashed(
  context: RequestContext,
  contents: TrashContents,
): Promise<Destroyed> {
  const destroyed = await longTransaction(context.em, async (em) =>
    (await isImportRunning(em))
      ? withoutWaitingForImport(em, () => destroy(em, contents))
      : destroy(em, contents),
  );
  await sweepImages(context);
  return destroyed;
}
