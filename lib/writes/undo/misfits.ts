import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import { fitsType } from '#lib/fields/types/fits-type.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';

/** A value that is not of its field's type, with the items that would hold it. */
export interface Misfit extends Omit<CustomFieldDefinition, 'choices'> {
  value: CustomValue;
  ids: number[];
}

/** Only these can have had values that do not fit them now. */
async function convertedFieldIds(em: EntityManager): Promise<number[]> {
  const rows = await runSql(
    em,
    sql<{ id: number }>`
      select distinct record.id
      from operation, jsonb_to_recordset(records) as record ("table" text, id int, after jsonb)
      where records <> '[]' and record."table" = 'custom_field' and record.after ? 'type'`,
  );
  return rows.map(({ id }) => id);
}

/** The misfits that the items would have after the patches, which are as for `changeItems`. */
export async function findMisfits(em: EntityManager, patches: Sql): Promise<Misfit[]> {
  const fieldIds = await convertedFieldIds(em);
  if (fieldIds.length === 0) return [];
  const held = await runSql(
    em,
    sql<Misfit>`
      select field.key, field.label, field.type, patched.custom -> field.key as value,
             json_agg(patched.id) as ids
      from (
        select item.id, coalesce(patch -> 'custom', item.custom) as custom,
               coalesce((patch ->> 'collection_id')::int, item.collection_id) as collection_id
        from (${patches} offset 0) as wanted (id, patch) join item using (id) offset 0
      ) as patched
      join custom_field as field using (collection_id)
      where field.id = any(${fieldIds}) and patched.custom ? field.key
      group by field.id, 4`,
  );
  return held.filter(({ value, type }) => !fitsType(value, type));
}
