import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { LIMITS } from '#lib/basics/limits.ts';
import { runSql } from './run-sql.ts';

/** Every connection starts with this. */
export const SET_READ_TIME_LIMIT = `set statement_timeout = '${LIMITS.readSeconds}s'`;

/**
 * Turns off the session timeouts that hosted servers set. A backup, an import or a lock holder may
 * idle in its transaction while images are copied, so only statement timeouts apply.
 */
export const LIFT_SESSION_LIMITS = `
  select set_config(name, '0', false)
  from unnest(array['idle_in_transaction_session_timeout', 'idle_session_timeout',
                    'transaction_timeout', 'lock_timeout']) as name
  -- PostgreSQL has transaction_timeout from version 17.
  where current_setting(name, true) is not null`;

/** The limit for work that grows with the catalogue, such as an import, a backup or a migration. */
export const LONG_TIME_LIMIT = `${LIMITS.longStatementHours}h`;

/** Gives each statement in the rest of the transaction the long limit, and not a read's. */
export async function allowLongStatements(em: EntityManager): Promise<void> {
  await runSql(em, sql`set local statement_timeout = ${sql.lit(LONG_TIME_LIMIT)}`);
}

export function longTransaction<Result>(
  em: EntityManager,
  work: (em: EntityManager) => Promise<Result>,
): Promise<Result> {
  return em.transactional(async (tx) => {
    await allowLongStatements(tx);
    return work(tx);
  });
}
