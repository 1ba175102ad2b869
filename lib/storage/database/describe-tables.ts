import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from './run-sql.ts';
import { RECORD_TABLES } from './tables.ts';

export interface Column {
  name: string;
  /** Such as `numeric` or `integer[]`. */
  type: string;
  /** The sequence that numbers the column, if one does. */
  sequence: string | null;
}

export interface Table {
  name: string;
  /** The writable columns, without generated ones. */
  columns: Column[];
}

/** Describes those of the named tables that exist. The database may be at an older migration. */
export function describeTables(em: EntityManager, names: string[]): Promise<Table[]> {
  return runSql(
    em,
    sql<Table>`
      select name, json_agg(json_build_object(
               'name', attname,
               'type', atttypid::regtype,
               'sequence', pg_get_serial_sequence(quote_ident(name), attname)
             ) order by attnum) as columns
      from unnest(${names}::text[]) with ordinality as wanted (name, place)
      join pg_attribute on attrelid = to_regclass(quote_ident(name))
      where attnum > 0 and not attisdropped and attgenerated = ''
      group by name, place
      order by place`,
  );
}

export async function hasRecords(em: EntityManager, tables = RECORD_TABLES): Promise<boolean> {
  for (const { name } of await describeTables(em, tables)) {
    const rows = await runSql(em, sql`select from ${sql.table(name)} limit 1`);
    if (rows.length > 0) return true;
  }
  return false;
}
