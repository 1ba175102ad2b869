import type { EntityManager } from '@mikro-orm/postgresql';
import { Item } from '#entities/item.ts';
import { Operation as StoredOperation } from '#entities/operation.ts';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { changeRecord, noteCreated } from '#lib/writes/operations/change-record.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';

export interface NewCollection {
  slug: string;
  name: string;
  currency: string;
}

/** Whether an undo put the collection in the trash, and left no item in it. */
async function wasUndone(em: EntityManager, collection: number): Promise<boolean> {
  const last = await em.findOne(
    StoredOperation,
    { collection },
    { fields: ['isUndo'], orderBy: { id: 'desc' } },
  );
  return last?.isUndo === true && (await em.count(Item, { collection, deletedAt: null })) === 0;
}

/**
 * The collection with this slug, created if there is none. It stays locked against other imports
 * until the transaction ends, while reads and single edits go on.
 */
export async function ensureCollection(
  operation: Operation,
  { slug, name, currency }: NewCollection,
): Promise<{ id: number; created: boolean }> {
  const { em } = operation;
  // The ORM's upsert does not tell whether it inserted, and it cannot lock `for no key update`.
  const inserted = await kysely(em)
    .insertInto('collection')
    .values({ slug, name, currency })
    .onConflict((conflict) => conflict.doNothing())
    .returning('id')
    .executeTakeFirst();
  if (inserted !== undefined) {
    noteCreated(operation, 'collection', inserted.id);
    return { id: inserted.id, created: true };
  }

  const { id, deleted_at } = await kysely(em)
    .selectFrom('collection')
    .select(['id', 'deleted_at'])
    .where('slug', '=', slug)
    .forNoKeyUpdate()
    .executeTakeFirstOrThrow();
  if (deleted_at === null) return { id, created: false };
  if (!(await wasUndone(em, id))) {
    throw new Problem(
      'conflict',
      `The collection ${quoted(slug)} is in the trash: restore it, or choose another slug.`,
    );
  }
  // An undone import leaves its collection empty in the trash, and the next import reuses it.
  await changeRecord(operation, { table: 'collection', id }, { name, currency, deleted_at: null });
  return { id, created: true };
}
