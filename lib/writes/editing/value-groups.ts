import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import type { ColumnValues } from '#lib/storage/columns/field-columns.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import { changeItems, lockItems } from '#lib/writes/operations/change-items.ts';
import { stateValue } from '#lib/writes/operations/item-state.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import { patchFrom } from './item-columns.ts';

/** The items that have one value in a custom field, and agree in some other columns. */
export interface ValueGroup {
  value: CustomValue;
  columns: ColumnValues;
  ids: number[];
}

/** The matching items by their value of the field, the largest group first. */
export function groupByValue(
  em: EntityManager,
  where: Sql,
  key: string,
  columns: string[] = [],
): Promise<ValueGroup[]> {
  const others = columns.map((column) => `'${column}', ${stateValue('item', column)}`).join(', ');
  return runSql(
    em,
    sql<ValueGroup>`
      select item.custom -> ${key}::text as value, jsonb_build_object(${sql.raw(others)}) as columns,
             json_agg(item.id) as ids
      from item where ${where} and item.custom ? ${key}
      group by ${sql.join([sql`1`, ...columns.map((column) => sql.ref(`item.${column}`))])}
      order by count(*) desc, min(item.id)`,
  );
}

export interface GroupPatch {
  ids: number[];
  /** A null custom value clears that field. */
  columns: ColumnValues;
}

/** The columns of an item's group, for a patch that needs more than to set them. */
export const GROUP_COLUMNS = sql`wanted.columns`;

/** Gives each group of items its columns, and returns the ids of the items that changed. */
export async function patchGroups(
  operation: Operation,
  groups: GroupPatch[],
  patch: Sql = patchFrom(GROUP_COLUMNS),
): Promise<number[]> {
  await lockItems(operation.em, sql`id = any(${groups.flatMap(({ ids }) => ids)})`);
  return changeItems(
    operation,
    sql`select item.id, ${patch}
        from jsonb_to_recordset(${JSON.stringify(groups)}) as wanted (ids int[], columns jsonb)
        cross join unnest(wanted.ids) as member (id)
        join item on item.id = member.id`,
  );
}
