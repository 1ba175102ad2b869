import { sql } from 'kysely';
import type { RecordChange } from '#entities/operation.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import { changeRecord } from '#lib/writes/operations/change-record.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import type { UndoTarget } from './undo-target.ts';
import { isTypeChange } from './undo-types.ts';

/**
 * Whether an item was put in the collection `stored`, or given a value of the field `stored`, by
 * the target or after it.
 */
function isNeeded(target: UndoTarget, table: RecordChange['table']): Sql {
  const [needs, madeItNeed] =
    table === 'collection'
      ? [sql`item.collection_id = stored.id`, sql`true`]
      : [
          sql`item.collection_id = stored.collection_id and item.custom ? stored.key`,
          sql`after ?| '{collection_id,deleted_at}'
              or before -> 'custom' -> stored.key is distinct from after -> 'custom' -> stored.key`,
        ];
  return sql`exists (
    select from item
    where ${needs} and item.deleted_at is null and (item.origin_id >= ${target.id} or exists (
      select from item_change
      where item_id = item.id and operation_id >= ${target.id} and not cancelled and (${madeItNeed})
    ))
  )`;
}

/** Whether the record is as the target left it and, if the target added it, no item uses it. */
async function canPutBack(
  { em }: Operation,
  target: UndoTarget,
  { table, id, before, after }: RecordChange,
): Promise<boolean> {
  // A redo may hide a record that is in use, since the user had removed it on purpose.
  const wouldHide = Boolean(before.deleted_at) && table !== 'saved_view' && !target.isUndo;
  const found = await runSql(
    em,
    sql`select from ${sql.table(table)} as stored
        where id = ${id} and not ${wouldHide ? isNeeded(target, table) : sql`false`}
          and stored = jsonb_populate_record(stored, ${JSON.stringify(after)})`,
  );
  return found.length > 0;
}

/**
 * Restores the rows other than items that the target changed. Returns those that it had to skip.
 */
export async function undoRecords(
  operation: Operation,
  target: UndoTarget,
): Promise<RecordChange[]> {
  const left: RecordChange[] = [];
  for (const record of target.records.filter((each) => !isTypeChange(each)).toReversed()) {
    if (await canPutBack(operation, target, record))
      await changeRecord(operation, record, record.before);
    else left.unshift(record);
  }
  return left;
}
