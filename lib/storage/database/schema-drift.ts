import type { Pool } from 'pg';
import { createOrm } from './orm.ts';
import { MIGRATION_TABLE, TRIGGERED_TABLES } from './tables.ts';

/** The SQL that would make the database match the entities. Empty if it does. */
export async function schemaDrift(pool: Pool): Promise<string> {
  const { schema } = createOrm(pool, {
    migrations: { tableName: MIGRATION_TABLE },
    schemaGenerator: { skipTables: TRIGGERED_TABLES, ignoreTriggers: true, ignoreRoutines: true },
  });
  return (await schema.getUpdateSchemaSQL({ wrap: false })).trim();
}
