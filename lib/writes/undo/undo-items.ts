import { sql } from 'kysely';
import { kysely } from '#lib/storage/database/kysely.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { changeItems, lockItems, patchItems } from '#lib/writes/operations/change-items.ts';
import { now } from '#lib/writes/operations/change-record.ts';
import { IS_OVERWRITTEN, REVERSAL } from '#lib/writes/operations/later-changes.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import { findMisfits } from './misfits.ts';
import type { UndoTarget } from './undo-target.ts';

/** Whether the item has been edited or moved. Other changes by a bulk operation do not count. */
const WAS_WORKED_ON = sql`exists (
  select from item_change as later join operation on operation.id = later.operation_id
  where later.item_id = item.id and not later.cancelled
    and (not operation.is_bulk or later.after ? 'collection_id')
)`;

/**
 * Each item with the patch that takes its change back. It looks up each change by itself. The planner
 * has no statistics for a new operation, so with a plain join it would scan all the ids for each change.
 */
function reversals(target: UndoTarget, ids: number[]): Sql {
  return sql`select reversal.* from unnest(${ids}::int[]) as undone (id), lateral (
    select item.id, ${REVERSAL} from item_change as change join item on item.id = change.item_id
    where change.operation_id = ${target.id} and change.item_id = undone.id offset 0
  ) as reversal`;
}

/**
 * Restores the fields that the target changed. Returns the items skipped for a later edit, or because
 * an old value does not fit the type that its field has now.
 */
export async function undoChanges(operation: Operation, target: UndoTarget): Promise<number[]> {
  // An undo's own changes are cancelled from the start.
  const standing = sql`change.operation_id = ${target.id} and change.cancelled = ${target.isUndo}`;
  const ids = await lockItems(
    operation.em,
    sql`id in (select item_id from item_change as change where ${standing})`,
  );
  const misfits = await findMisfits(operation.em, reversals(target, ids));
  const cancelled = await kysely(operation.em)
    .updateTable('item_change as change')
    .from('item')
    .set({ cancelled: true })
    .whereRef('item.id', '=', 'change.item_id')
    .where(sql<boolean>`${standing} and not ${IS_OVERWRITTEN}`)
    .where(sql<boolean>`item.id <> all(${misfits.flatMap((misfit) => misfit.ids)})`)
    .returning('item.id')
    .execute();
  const undone = new Set(cancelled.map(({ id }) => id));
  await changeItems(operation, reversals(target, [...undone]));
  return ids.filter((id) => !undone.has(id));
}

/** Moves the items that the target added to the trash. Returns those skipped for a later edit. */
export async function undoAdditions(operation: Operation, target: UndoTarget): Promise<number[]> {
  const added = sql`origin_id = ${target.id} and deleted_at is null`;
  const ids = await lockItems(operation.em, added);
  const edited = new Set(await lockItems(operation.em, sql`${added} and ${WAS_WORKED_ON}`));
  const untouched = ids.filter((id) => !edited.has(id));
  await patchItems(operation, untouched, sql`jsonb_build_object('deleted_at', ${now()}::text)`);
  return [...edited];
}
