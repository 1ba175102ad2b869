import { type EntityManager, LockMode, raw } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { Collection } from '#entities/collection.ts';
import { sweepImages } from '#lib/features/backup/sweep-images.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { isImportRunning, withoutWaitingForImport } from '#lib/storage/database/running-import.ts';
import { longTransaction } from '#lib/storage/database/time-limit.ts';
import { COLLECTION_FINGERPRINT, LAST_OPERATION, type TrashContents } from './review-trash.ts';

export interface Destroyed {
  items: number;
  collections: number;
}

/**
 * An item that has moved to another collection still has history in its old one. The old one then
 * stays as a tombstone, hidden and with its slug free for reuse, until no history needs it.
 */
async function destroyCollections(em: EntityManager, ids: number[]): Promise<void> {
  // These depend on what other tables lack, which the entities have no relations to ask.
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
  await em.nativeUpdate(Collection, { id: ids }, { isTombstone: true, slug: raw(`'~' || id`) });
}

/** Locks the collections, and returns those that are still in the trash and unchanged. */
async function lockCollections(
  em: EntityManager,
  { collections }: TrashContents,
): Promise<number[]> {
  const seen = new Map(collections.map(({ id, fingerprint }) => [id, fingerprint]));
  // Locked in a statement of its own: one that has waited for a lock misses items added meanwhile.
  const locked = await em.find(
    Collection,
    { id: [...seen.keys()], deletedAt: { $ne: null }, isTombstone: false },
    { fields: ['id'], lockMode: LockMode.PESSIMISTIC_WRITE },
  );
  const current = await kysely(em)
    .selectFrom('collection')
    .select(['id', COLLECTION_FINGERPRINT.as('fingerprint')])
    .where('id', '=', (eb) => eb.fn.any(eb.val(locked.map(({ id }) => id))))
    .execute();
  return current.filter(({ id, fingerprint }) => seen.get(id) === fingerprint).map(({ id }) => id);
}

async function destroy(em: EntityManager, contents: TrashContents): Promise<Destroyed> {
  const ids = await lockCollections(em, contents);
  const inTrash = sql`deleted_at is not null and ${LAST_OPERATION} = any(${contents.operationIds})`;
  const { numDeletedRows } = await kysely(em)
    .deleteFrom('item')
    .where(sql<boolean>`collection_id = any(${ids}) or ${inTrash}`)
    .executeTakeFirstOrThrow();
  await destroyCollections(em, ids);
  return { items: Number(numDeletedRows), collections: ids.length };
}

/** Destroys the contents and their history, except what was restored or changed after the review. */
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
