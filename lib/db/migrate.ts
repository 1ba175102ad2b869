import { Migrator } from '@mikro-orm/migrations';
import type { Pool } from 'pg';
import { errorMessage } from '#lib/errors/error-code.ts';
import { Problem } from '#lib/errors/problem.ts';
import { ADVISORY_LOCKS } from './advisory-locks.ts';
import { migrationsList } from './migrations/index.ts';
import { createOrm } from './orm.ts';

export const MIGRATION_TABLE = 'migration';

async function applyPending(pool: Pool): Promise<void> {
  const { migrator } = createOrm(pool, {
    extensions: [Migrator],
    migrations: { migrationsList, tableName: MIGRATION_TABLE, snapshot: false, silent: true },
  });
  const known = new Set(migrationsList.map(({ name }) => name));
  const unknown = (await migrator.getExecuted()).find(({ name }) => !known.has(name));
  if (unknown !== undefined) {
    throw new Error(`it was last used by a newer Vitrine (${unknown.name}), so upgrade this one`);
  }
  await migrator.up();
}

/** Brings the schema up to date in one transaction. Processes that start together take turns. */
export async function migrate(pool: Pool): Promise<void> {
  const lockHolder = await pool.connect();
  try {
    await lockHolder.query('select pg_advisory_lock($1)', [ADVISORY_LOCKS.migrations]);
    await applyPending(pool);
  } catch (error) {
    const reason = errorMessage(error).split('\n')[0] ?? '';
    throw new Problem('unavailable', `Cannot set up the database: ${reason}.`, { cause: error });
  } finally {
    // Closing the connection releases the lock, whatever state the connection is in.
    lockHolder.release(true);
  }
}
