import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { TABLES } from './tables.ts';
import { LONG_TIME_LIMIT, SET_READ_TIME_LIMIT } from './time-limit.ts';

const EVERY_TABLE = sql.join(Object.keys(TABLES).map((name) => sql.table(name)));

/** Call after a large write. Otherwise reads are slow until autovacuum runs. */
export async function refreshStatistics(em: EntityManager): Promise<void> {
  // A vacuum cannot run in a transaction, so its time limit is set on a connection.
  const vacuuming = em
    .getKysely()
    .connection()
    .execute(async (connection) => {
      await sql`set statement_timeout = ${sql.lit(LONG_TIME_LIMIT)}`.execute(connection);
      try {
        await sql`vacuum (analyze, skip_locked) ${EVERY_TABLE}`.execute(connection);
      } finally {
        await sql.raw(SET_READ_TIME_LIMIT).execute(connection);
      }
    });
  // The write has succeeded by now, so a failure here must not be reported as its failure.
  await vacuuming.catch(() => undefined);
}
