import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { ADVISORY_LOCKS } from './advisory-locks.ts';
import { runSql, runSqlRow } from './run-sql.ts';

/** Long enough for another edit to end. */
const LONGEST_WAIT = '1s';
const LOCK_NOT_AVAILABLE = '55P03';

/** Signals to other writers that an import is running, until the transaction ends. */
export async function announceImport(em: EntityManager): Promise<void> {
  await runSql(em, sql`select pg_advisory_xact_lock_shared(${ADVISORY_LOCKS.runningImport})`);
}

export async function isImportRunning(em: EntityManager): Promise<boolean> {
  const { isRunning } = await runSqlRow(
    em,
    sql<{ isRunning: boolean }>`
      select exists (
        select from pg_locks join pg_database on pg_database.oid = database
        where locktype = 'advisory' and objid = ${ADVISORY_LOCKS.runningImport}
          and datname = current_database()
      ) as "isRunning"`,
  );
  return isRunning;
}

/**
 * An import locks its collection, the items that it updates and the terms that it adds, maybe for
 * hours. This refuses work that would wait for those locks. Call it inside a transaction.
 */
export async function withoutWaitingForImport<Result>(
  em: EntityManager,
  work: () => Promise<Result>,
): Promise<Result> {
  await runSql(em, sql`set local lock_timeout = ${sql.lit(LONGEST_WAIT)}`);
  const result = await work().catch((error: unknown) => {
    if (errorCode(error) !== LOCK_NOT_AVAILABLE) throw error;
    throw new Problem(
      'conflict',
      'An import is running, and this must wait for it. Nothing was changed: try again when it has finished.',
      { cause: error },
    );
  });
  await runSql(em, sql`set local lock_timeout = 0`);
  return result;
}
