import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from '#lib/storage/database/run-sql.ts';

// A GIN index collects new entries in a pending list. A writer that finds the list over its own
// `gin_pending_list_limit` merges it into the index, which rewrites the entry of every word in it.

/** Merges less often for the rest of the transaction, which matters more as the index grows. */
export async function enlargePendingList(em: EntityManager): Promise<void> {
  await runSql(
    em,
    sql`select set_config('gin_pending_list_limit', '48MB', true),
               set_config('work_mem', '96MB', true)`,
  );
}

/** Keeps this transaction from merging an import's large pending list, which takes seconds. */
export async function skipPendingListMerge(em: EntityManager): Promise<void> {
  await runSql(em, sql`set local gin_pending_list_limit = '1GB'`);
}
