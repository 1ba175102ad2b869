import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from './run-sql.ts';

export async function ping(em: EntityManager): Promise<void> {
  await runSql(em, sql`select 1`);
}
