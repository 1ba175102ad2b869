import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from '#lib/storage/database/run-sql.ts';
import type { TermKind } from './ensure-terms.ts';
import { termKey } from './term-key.ts';

/** The ids of those of the names that the collection has. */
export async function findTerms(
  em: EntityManager,
  kind: TermKind,
  collectionId: number,
  names: string[],
): Promise<number[]> {
  const rows = await runSql(
    em,
    sql<{ id: number }>`
      select id from ${sql.table(kind)}
      where collection_id = ${collectionId} and key = any(${names.map(termKey)})`,
  );
  return rows.map(({ id }) => id);
}
