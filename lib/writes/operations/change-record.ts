import { sql } from 'kysely';
import type { RecordChange } from '#entities/operation.ts';
import { runSql, runSqlRow } from '#lib/storage/database/run-sql.ts';
import { reindexItems } from '#lib/storage/search-index/reindex-items.ts';
import { lockItems } from './change-items.ts';
import type { Operation } from './operate.ts';
import { refuseTakenLabel } from './refuse-taken-label.ts';

type Columns = RecordChange['after'];

export function now(): string {
  return new Date().toISOString();
}

/** Search leaves out the values of a removed field, and takes them in again when it is back. */
async function reindexField({ em }: Operation, fieldId: number): Promise<void> {
  const holdsValue = sql`exists (
    select from custom_field
    where id = ${fieldId} and collection_id = item.collection_id and item.custom ? key
  )`;
  await reindexItems(em, await lockItems(em, holdsValue));
}

/** Changes a row other than an item, and notes in the operation how to put it back. */
export async function changeRecord(
  operation: Operation,
  { table, id }: Pick<RecordChange, 'table' | 'id'>,
  values: Columns,
): Promise<void> {
  const stored = sql.table(table);
  const patched = sql`jsonb_populate_record(stored, ${JSON.stringify(values)})`;
  const { was, isNow } = await runSqlRow(
    operation.em,
    sql<{ was: Columns; isNow: Columns }>`
      select to_jsonb(stored) as was, to_jsonb(${patched}) as "isNow"
      from ${stored} as stored where id = ${id} for no key update`,
  );
  const keys = Object.keys(values).filter(
    (key) => JSON.stringify(was[key]) !== JSON.stringify(isNow[key]),
  );
  if (keys.length === 0) return;

  const columns = sql.join(keys.map((key) => sql.ref(key)));
  await runSql(
    operation.em,
    sql`update ${stored} as stored set (${columns}) = (select ${columns} from ${patched}) where id = ${id}`,
  );
  const only = (row: Columns): Columns => Object.fromEntries(keys.map((key) => [key, row[key]]));
  operation.records.push({ table, id, before: only(was), after: only(isNow) });
  if (table === 'custom_field' && (keys.includes('deleted_at') || keys.includes('label')))
    await refuseTakenLabel(operation, id);
  if (table === 'custom_field' && keys.includes('deleted_at')) await reindexField(operation, id);
}

/** Notes a new collection, field or view. Undoing that puts it in the trash, so nothing is destroyed. */
export function noteCreated(
  operation: Operation,
  table: 'collection' | 'custom_field' | 'saved_view',
  id: number,
): void {
  operation.records.push({ table, id, before: { deleted_at: now() }, after: { deleted_at: null } });
}
