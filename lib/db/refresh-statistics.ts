import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from './run-sql.ts';

/** For after a large write. Without it the first searches are slow, until autovacuum comes round. */
export async function refreshStatistics(em: EntityManager): Promise<void> {
  const tables = sql`item, item_search, item_image, item_change, image, country, topic`;
  // The write has succeeded by now, so a failure here must not be reported as its failure.
  await runSql(em, sql`vacuum (analyze, skip_locked) ${tables}`).catch(() => undefined);
}
