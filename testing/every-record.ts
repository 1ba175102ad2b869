import { RECORD_TABLES } from '#lib/storage/database/tables.ts';

/** Each row in PostgreSQL's own text, which shows every digit and microsecond. */
export async function everyRecord(pool, tables = [...RECORD_TABLES, 'item_search']) {
  const contents = {};
  for (const table of tables) {
    const { rows } = await pool.query(`select stored::text from "${table}" as stored order by 1`);
    contents[table] = rows.map(({ stored }) => stored);
  }
  return contents;
}
