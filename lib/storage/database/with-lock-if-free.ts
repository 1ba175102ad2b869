import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSqlRow } from './run-sql.ts';
import { longTransaction } from './time-limit.ts';

/** Runs the work in a transaction with the exclusive lock. Returns undefined if the lock is taken. */
export function withLockIfFree<Result>(
  em: EntityManager,
  lock: number,
  work: (em: EntityManager) => Promise<Result>,
): Promise<Result | undefined> {
  return longTransaction(em, async (tx) => {
    const { taken } = await runSqlRow(
      tx,
      sql<{ taken: boolean }>`select pg_try_advisory_xact_lock(${lock}) as taken`,
    );
    return taken ? work(tx) : undefined;
  });
}
