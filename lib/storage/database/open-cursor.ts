import type { EntityManager } from '@mikro-orm/postgresql';
import { type RawBuilder, sql } from 'kysely';
import { runSql } from './run-sql.ts';

/**
 * Gives the rows in batches, which can be read once. Needs a transaction, and opens its only
 * cursor.
 */
export async function openCursor<Row>(
  em: EntityManager,
  statement: RawBuilder<Row>,
  batchSize: number,
): Promise<AsyncIterable<Row[]>> {
  async function* batches(): AsyncGenerator<Row[]> {
    for (;;) {
      const rows = await runSql(em, sql<Row>`fetch ${sql.lit(batchSize)} from batched`);
      if (rows.length === 0) return;
      yield rows;
    }
  }
  await runSql(em, sql`declare batched no scroll cursor for ${statement}`);
  return batches();
}
