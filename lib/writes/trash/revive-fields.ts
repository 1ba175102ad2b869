import { sql } from 'kysely';
import { sameLabel } from '#lib/fields/custom/define-field.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { lockFields } from '#lib/writes/custom-fields/ensure-fields.ts';
import { changeRecord } from '#lib/writes/operations/change-record.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';

/**
 * Brings back the fields that an undo hid, if the items being restored have values for them.
 * Undoing an import hides the fields that it made. A field stays hidden if someone removed it on
 * purpose, or if another field now has its label.
 */
export async function reviveFields(
  operation: Operation,
  collectionId: number,
  itemIds: number[],
): Promise<void> {
  const hiddenByUndo = sql<boolean>`exists (
    select from operation, jsonb_to_recordset(records) as record ("table" text, id int, after jsonb)
    where is_undo and record."table" = 'custom_field' and record.id = field.id
      and (record.after ->> 'deleted_at')::timestamptz = field.deleted_at
  )`;
  const hidden = await kysely(operation.em)
    .selectFrom('custom_field as field')
    .select(['id', 'label'])
    .where('collection_id', '=', collectionId)
    .where(hiddenByUndo)
    .where(
      sql<boolean>`exists (select from item where id = any(${itemIds}) and custom ? field.key)`,
    )
    .execute();
  if (hidden.length === 0) return;
  const shown = (await lockFields(operation, collectionId)).filter(({ isRemoved }) => !isRemoved);
  for (const field of hidden.filter((each) => !shown.some((other) => sameLabel(other, each)))) {
    await changeRecord(operation, { table: 'custom_field', id: field.id }, { deleted_at: null });
  }
}
