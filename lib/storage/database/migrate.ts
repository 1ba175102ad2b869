import { Migrator } from '@mikro-orm/migrations';
import type { EntityManager, MikroORM } from '@mikro-orm/postgresql';
import type { Pool } from 'pg';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { isRefusedByPublication, toProblem } from '#lib/basics/errors/to-problem.ts';
import { migrationsList } from '#lib/storage/migrations/index.ts';
import { ADVISORY_LOCKS } from './advisory-locks.ts';
import { createOrm } from './orm.ts';
import { MIGRATION_TABLE } from './tables.ts';
import { LONG_TIME_LIMIT, longTransaction } from './time-limit.ts';

export function createMigrator(pool: Pool): MikroORM['migrator'] {
  return createOrm(pool, {
    extensions: [Migrator],
    migrations: { migrationsList, tableName: MIGRATION_TABLE, snapshot: false, silent: true },
  }).migrator;
}

/** What is done only when an earlier schema is changed. */
export interface UpgradeSteps {
  before: () => Promise<unknown>;
  /** Runs in the transaction of the migrations. */
  after: (em: EntityManager) => Promise<void>;
}

async function applyPending(pool: Pool, upgrade: UpgradeSteps): Promise<void> {
  const migrator = createMigrator(pool);
  const known = new Set(migrationsList.map(({ name }) => name));
  const executed = await migrator.getExecuted();
  const unknown = executed.find(({ name }) => !known.has(name));
  if (unknown !== undefined) {
    throw new Error(`it was last used by a newer Vitrine (${unknown.name}), so upgrade this one`);
  }
  const isUpgrade = executed.length > 0 && executed.length < known.size;
  if (isUpgrade) await upgrade.before();
  await longTransaction(createOrm(pool).em.fork(), async (em) => {
    await migrator.up({ transaction: em.getTransactionContext<unknown>() });
    if (isUpgrade) await upgrade.after(em);
  });
}

/** Brings the schema up to date in one transaction. Processes that start together take turns. */
export async function migrate(pool: Pool, upgrade: UpgradeSteps): Promise<void> {
  const lockHolder = await pool.connect();
  try {
    await lockHolder.query(`set statement_timeout = '${LONG_TIME_LIMIT}'`);
    await lockHolder.query('select pg_advisory_lock($1)', [ADVISORY_LOCKS.migrations]);
    await applyPending(pool, upgrade);
  } catch (error) {
    if (error instanceof Problem || isRefusedByPublication(error)) throw toProblem(error);
    const reason = errorMessage(error).split('\n')[0] ?? '';
    throw new Problem('unavailable', `Cannot set up the database: ${reason}.`, { cause: error });
  } finally {
    // Closing the connection releases the lock, whatever state the connection is in.
    lockHolder.release(true);
  }
}
