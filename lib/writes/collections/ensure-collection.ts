import { sql } from 'kysely';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { runSql, runSqlRow } from '#lib/storage/database/run-sql.ts';
import { changeRecord, noteCreated } from '#lib/writes/operations/change-record.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';

export interface NewCollection {
  slug: string;
  name: string;
  currency: string;
}

/**
 * The collection with this slug, created if there is none. It stays locked against other imports
 * until the transaction ends, while reads and single edits go on.
 */
export async function ensureCollection(
  operation: Operation,
  { slug, name, currency }: NewCollection,
): Promise<{ id: number; created: boolean }> {
  const [inserted] = await runSql(
    operation.em,
    sql<{ id: number }>`
      insert into collection (slug, name, currency) values (${slug}, ${name}, ${currency})
      on conflict do nothing returning id`,
  );
  if (inserted !== undefined) {
    noteCreated(operation, 'collection', inserted.id);
    return { id: inserted.id, created: true };
  }

  const { id, isTrashed, wasUndone } = await runSqlRow(
    operation.em,
    sql<{ id: number; isTrashed: boolean; wasUndone: boolean }>`
      select id, deleted_at is not null as "isTrashed",
             coalesce((
               select is_undo from operation where collection_id = collection.id
               order by id desc limit 1
             ), false) and not exists (
               select from item where collection_id = collection.id and deleted_at is null
             ) as "wasUndone"
      from collection where slug = ${slug} for no key update`,
  );
  if (isTrashed && !wasUndone) {
    throw new Problem(
      'conflict',
      `The collection ${quoted(slug)} is in the trash: restore it, or choose another slug.`,
    );
  }
  // An undone import leaves its collection empty in the trash, and the next try takes it over.
  if (isTrashed)
    await changeRecord(
      operation,
      { table: 'collection', id },
      { name, currency, deleted_at: null },
    );
  return { id, created: isTrashed };
}
