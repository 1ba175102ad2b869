import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { ADVISORY_LOCKS } from '#lib/db/advisory-locks.ts';
import { runSql, type Sql } from '#lib/db/run-sql.ts';

// The word index gathers additions in a lot. The writer who finds the lot over its own limit merges
// it, which rewrites a list for each word.

/** For the rest of the transaction. Fewer rewrites matter more as the lists grow. */
export async function indexInLargeLots(em: EntityManager): Promise<void> {
  await runSql(
    em,
    sql`select pg_advisory_xact_lock_shared(${ADVISORY_LOCKS.largeWordLots}),
               set_config('gin_pending_list_limit', '48MB', true),
               set_config('work_mem', '96MB', true)`,
  );
}

/** An expression that spares the transaction the seconds that merging another's large lot takes. */
export const LEAVE_LARGE_LOTS: Sql = sql`(
  select set_config('gin_pending_list_limit', '1GB', true)
  where exists (
    select from pg_locks join pg_database on pg_database.oid = database
    where locktype = 'advisory' and objid = ${ADVISORY_LOCKS.largeWordLots}
      and datname = current_database()
  )
)`;
