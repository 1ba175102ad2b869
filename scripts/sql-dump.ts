import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { describeTables, type Table } from '#lib/storage/database/describe-tables.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { MIGRATION_TABLE, TABLES, TRIGGERED_TABLES } from '#lib/storage/database/tables.ts';
import { migrationsList } from '#lib/storage/migrations/index.ts';

/** As MikroORM's migrator creates it. */
const CREATE_MIGRATION_TABLE = `create table ${MIGRATION_TABLE} (
  id serial primary key, name varchar(255), executed_at timestamptz(6) default current_timestamp(6)
);`;

function schemaStatements(em: EntityManager): string[] {
  return migrationsList.flatMap(({ class: Migration }) => {
    const migration = new Migration(em.getDriver(), em.config);
    migration.up();
    return migration.getQueries().map((query) => {
      if (typeof query !== 'string') throw new Error(`${migration.name} is not plain SQL.`);
      return query.replaceAll(/^ {6}/gm, '').trim().replace(/;?$/, ';');
    });
  });
}

async function dataStatements(em: EntityManager, { name, columns }: Table): Promise<string[]> {
  const values = columns.map((column) => sql`quote_nullable(${sql.id(column.name)})`);
  const rows = await runSql(
    em,
    sql<{
      row: string;
    }>`select concat_ws(', ', ${sql.join(values)}) as row from ${sql.table(name)}`,
  );
  const target = `"${name}" (${columns.map((column) => `"${column.name}"`).join(', ')})`;
  const inserts = rows.map(({ row }) => `insert into ${target} values (${row});`);
  const numbering = columns.flatMap(({ name: column, sequence }) =>
    sequence === null ? [] : `select setval('${sequence}', max("${column}")) from "${name}";`,
  );
  return [...inserts, ...numbering];
}

/**
 * The whole database as plain SQL, since the embedded PostgreSQL comes without `pg_dump`.
 * The rows go in the order of `TABLES`, so a table must be listed after those it refers to.
 */
export async function sqlDump(em: EntityManager): Promise<string> {
  const statements = [CREATE_MIGRATION_TABLE, ...schemaStatements(em)];
  const dumped = Object.keys(TABLES).filter((name) => !TRIGGERED_TABLES.includes(name));
  for (const table of await describeTables(em, [MIGRATION_TABLE, ...dumped])) {
    statements.push('', ...(await dataStatements(em, table)));
  }
  return `${statements.join('\n')}\n`;
}
