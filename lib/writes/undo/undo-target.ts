import type { EntityManager } from '@mikro-orm/postgresql';
import type { NotNull } from 'kysely';
import type { RecordChange } from '#entities/operation.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { kysely } from '#lib/storage/database/kysely.ts';

/** The operation that is to be taken back. */
export interface UndoTarget {
  id: number;
  collectionId: number;
  summary: string;
  actor: string;
  records: RecordChange[];
  isUndo: boolean;
  isBulk: boolean;
  fileHash: string | null;
}

export type Undoer = Pick<RequestContext, 'role' | 'actor'>;

/** Changing a collection takes an owner, but an editor may take back one that they created. */
export function mayUndo(
  { role, actor }: Undoer,
  step: Pick<UndoTarget, 'actor' | 'records'>,
): boolean {
  if (role !== 'editor') return role === 'owner';
  return step.actor === actor || step.records.every(({ table }) => table !== 'collection');
}

export async function lockTarget(
  em: EntityManager,
  undoer: Undoer,
  id: number,
): Promise<UndoTarget> {
  const target = await kysely(em)
    .selectFrom('operation')
    .select([
      'id',
      'collection_id as collectionId',
      'summary',
      'records',
      'actor',
      'is_undo as isUndo',
      'is_bulk as isBulk',
      'file_hash as fileHash',
      'undone_at as undoneAt',
    ])
    .select((eb) =>
      eb
        .or([
          eb.exists(eb.selectFrom('item_change').whereRef('operation_id', '=', 'operation.id')),
          eb.exists(eb.selectFrom('item').whereRef('origin_id', '=', 'operation.id')),
        ])
        .as('hasItems'),
    )
    .where('id', '=', id)
    .forNoKeyUpdate()
    // Only an operation that is still running has no collection.
    .$narrowType<{ collectionId: NotNull }>()
    .executeTakeFirst();
  if (target === undefined)
    throw new Problem('not-found', 'That step is no longer in the history.');
  if (target.undoneAt !== null) {
    const done = target.isUndo ? 'redone' : 'undone';
    throw new Problem('conflict', `That step has already been ${done}.`);
  }
  if (!mayUndo(undoer, target)) {
    throw new Problem('forbidden', 'Only an owner can undo someone else’s change to a collection.');
  }
  if (!target.hasItems && target.records.length === 0) {
    throw new Problem('conflict', 'The items of that step have been deleted for good.');
  }
  return target;
}
