import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from '#lib/storage/database/run-sql.ts';

// The word index gathers additions in a lot. The writer who finds the lot over its own limit merges
// it, which rewrites a list for each word.

/** For the rest of the transaction. Fewer rewrites matter more as the lists grow. */
export async function enlargePendingList(em: EntityManager): Promise<void> {
  await runSql(
    em,
    sql`select set_config('gin_pending_list_limit', '48MB', true),
               set_config('work_mem', '96MB', true)`,
  );
}

/** Spares the transaction the seconds that merging an import's large lot takes. */
export async function skipPendingListMerge(em: EntityManager): Promise<void> {
  await runSql(em, sql`set local gin_pending_list_limit = '1GB'`);
}
