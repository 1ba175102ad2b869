import { sql } from 'kysely';
import { sameLabel } from '#lib/fields/custom/define-field.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { lockFields } from '#lib/writes/custom-fields/ensure-fields.ts';
import { changeRecord } from '#lib/writes/operations/change-record.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';

/**
 * Undoing an import hides the fields that it made, and its items would come out of the trash without
 * those values. A field that someone removed on purpose stays away, as does one whose label is taken.
 */
export async function reviveFields(
  operation: Operation,
  collectionId: number,
  itemIds: number[],
): Promise<void> {
  const hidden = await runSql(
    operation.em,
    sql<{ id: number; label: string }>`
      select distinct field.id, field.label
      from operation
      cross join jsonb_to_recordset(records) as record ("table" text, id int, after jsonb)
      join custom_field as field on record."table" = 'custom_field' and field.id = record.id
      where operation.is_undo and field.collection_id = ${collectionId}
        and field.deleted_at = (record.after ->> 'deleted_at')::timestamptz
        and exists (select from item where id = any(${itemIds}) and custom ? field.key)`,
  );
  if (hidden.length === 0) return;
  const shown = (await lockFields(operation, collectionId)).filter(({ isRemoved }) => !isRemoved);
  for (const field of hidden.filter((each) => !shown.some((other) => sameLabel(other, each)))) {
    await changeRecord(operation, { table: 'custom_field', id: field.id }, { deleted_at: null });
  }
}
