import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { Column, Table } from '#lib/storage/database/describe-tables.ts';
import { runSql, runSqlRow, type Sql } from '#lib/storage/database/run-sql.ts';
import type { TableFacts } from './archive/manifest.ts';

const MOST_ROWS = 10_000;
const MOST_BYTES = 8_000_000;

/** Written as strings, since most readers of JSON would round them. */
const EXACT_TYPES = new Set(['numeric', 'bigint']);

export async function tableFacts(em: EntityManager, table: Table): Promise<TableFacts> {
  const { rows } = await runSqlRow(
    em,
    sql<{ rows: number }>`select count(*)::int as rows from ${sql.table(table.name)}`,
  );
  const sequences: TableFacts['sequences'] = {};
  for (const { name, sequence } of table.columns) {
    if (sequence === null) continue;
    const { last } = await runSqlRow(
      em,
      sql<{ last: string | null }>`select pg_sequence_last_value(${sequence}::regclass) as last`,
    );
    if (last !== null) sequences[name] = Number(last);
  }
  return { rows, sequences };
}

/** How many rows fit in memory at once, if all were as long as the table's longest. */
async function rowsAtOnce(em: EntityManager, table: string): Promise<number> {
  const { count } = await runSqlRow(
    em,
    sql<{ count: number }>`
      select count(*)::int from (
        select sum(size) over (order by size desc rows unbounded preceding) as total
        from (
          select octet_length(stored::text) as size from ${sql.table(table)} as stored
          order by size desc limit ${MOST_ROWS}
        ) as longest
      ) as running
      where total <= ${MOST_BYTES}`,
  );
  return Math.max(1, count);
}

function exactly({ name, type }: Column): Sql {
  return EXACT_TYPES.has(type) ? sql`${sql.id(name)}::text` : sql.id(name);
}

/**
 * The table as JSON Lines, in parts. PostgreSQL writes the JSON, so no value passes through a
 * JavaScript number or date. The manager must be in a transaction.
 */
export async function* tableParts(em: EntityManager, table: Table): AsyncGenerator<string> {
  const fetch = sql<{ line: string }>`
    fetch ${sql.lit(await rowsAtOnce(em, table.name))} from backup_rows`;
  await runSql(em, sql`set local time zone 'UTC'`);
  await runSql(
    em,
    sql`declare backup_rows no scroll cursor for
        select row_to_json(exact)::text as line
        from (select ${sql.join(table.columns.map(exactly))} from ${sql.table(table.name)}) as exact`,
  );
  for (let rows = await runSql(em, fetch); rows.length > 0; rows = await runSql(em, fetch)) {
    yield rows.map(({ line }) => `${line}\n`).join('');
  }
  await runSql(em, sql`close backup_rows`);
}
