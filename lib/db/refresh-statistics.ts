import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { LONG_TIME_LIMIT, SET_READ_TIME_LIMIT } from './time-limit.ts';

const GROWING_TABLES = sql`item, item_brief, tally, tally_change, item_search, item_image,
  item_change, image, country, topic`;

/** For after a large write. Without it the first reads are slow, until autovacuum comes round. */
export async function refreshStatistics(em: EntityManager): Promise<void> {
  // A vacuum cannot run in a transaction, so its time limit is set on a connection.
  const vacuuming = em
    .getKysely()
    .connection()
    .execute(async (connection) => {
      await sql`set statement_timeout = ${sql.lit(LONG_TIME_LIMIT)}`.execute(connection);
      try {
        await sql`vacuum (analyze, skip_locked) ${GROWING_TABLES}`.execute(connection);
      } finally {
        await sql.raw(SET_READ_TIME_LIMIT).execute(connection);
      }
    });
  // The write has succeeded by now, so a failure here must not be reported as its failure.
  await vacuuming.catch(() => undefined);
}
