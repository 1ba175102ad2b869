import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { CHANGED_CUSTOM_KEYS } from '#lib/writes/operations/later-changes.ts';

export interface Edit {
  id: number;
  /** A column of `item`, `images`, or `custom.KEY`. */
  column: string;
  editedAt: string;
}

/** Changing a field's type, or moving it into a built-in one, rewrites values without editing them. */
const IS_CONVERSION = sql`jsonb_path_exists(
  operation.records,
  '$[*] ? (@.table == "custom_field" && (exists(@.after.type) || @.after.deleted_at != null))'
)`;

/**
 * The values of these items that were last changed by anything but an import. An import that keeps
 * such a value does not change it, so it counts as edited until one replaces it.
 */
export async function editedValues(em: EntityManager, ids: number[]): Promise<Map<number, Edit[]>> {
  const standing = sql`item_change as change join operation on operation.id = change.operation_id`;
  const edits = await runSql(
    em,
    sql<Edit>`
      with edited as (
        select distinct item_id from ${standing}
        where item_id = any(${ids}) and not cancelled and file_hash is null
      )
      select id, name as "column", to_json(created_at) as "editedAt" from (
        select distinct on (item_id, name) item_id as id, name, file_hash, operation.created_at
        from ${standing} join edited using (item_id), lateral (
          select jsonb_object_keys(change.after)
          union all select 'custom.' || unnest(${CHANGED_CUSTOM_KEYS})
        ) as changed (name)
        where not cancelled and not ${IS_CONVERSION}
        order by item_id, name, change.version desc
      ) as latest
      where file_hash is null`,
  );
  return Map.groupBy(edits, ({ id }) => id);
}
