import { sql } from 'kysely';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import { changeItems } from '#lib/writes/operations/change-items.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import { patchFrom, toColumns } from './item-columns.ts';

export interface ItemEdit {
  id: number;
  input: ItemInput;
}

/** Gives each of the locked items its own values, and returns the ids of those that changed. */
export async function setEach(
  operation: Operation,
  collectionId: number,
  edits: ItemEdit[],
): Promise<number[]> {
  const inputs = edits.map(({ input }) => input);
  const columns = await toColumns(operation.em, collectionId, inputs);
  const rows = edits.map(({ id }, place) => ({ id, columns: columns[place] }));
  return changeItems(
    operation,
    sql`select item.id, ${patchFrom(sql`edit.columns`)}
        from jsonb_to_recordset(${JSON.stringify(rows)}::jsonb) as edit (id int, columns jsonb)
        join item using (id)`,
  );
}
