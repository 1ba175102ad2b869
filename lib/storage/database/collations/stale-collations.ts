import type { ClientBase, Pool } from 'pg';
import { MIGRATION_TABLE, TABLES } from '../tables.ts';

/** The prefix of an index comment that records the version, when the collation itself cannot. */
export const BUILT_WITH = 'Built with collation version ';

export interface StaleCollation {
  /** The current version of the system's collation library. */
  version: string;
  /** The quoted names of Vitrine's indexes that were built with another version. */
  indexes: string[];
  /**
   * The statement that records the new version. Null if that is not Vitrine's to do, or if another
   * program's indexes still need PostgreSQL's warning.
   */
  refresh: string | null;
}

const STALE_COLLATIONS = `
  with versioned as (
    select oid, collowner as owner, collversion as recorded,
           pg_collation_actual_version(oid) as actual,
           format('alter collation %s refresh version', oid::regcollation) as refresh
    from pg_collation
    where collprovider <> 'd' and oid in (select unnest(indcollation::oid[]) from pg_index)
    union all
    select '"default"'::regcollation::oid, datdba, datcollversion,
           pg_database_collation_actual_version(oid),
           format('alter database %I refresh collation version', datname)
    from pg_database where datname = current_database()
  ),
  own_table as (
    select to_regclass(quote_ident(name)) as oid from unnest($1::text[]) as name
  ),
  sorted as (
    select versioned.*, indexrelid::regclass::text as name, own_table.oid is not null as is_own,
           actual <> coalesce(
             substring(obj_description(indexrelid, 'pg_class') from '^' || $2 || '(.+)'), recorded
           ) as is_stale
    from versioned
    join pg_index on versioned.oid = any(indcollation::oid[])
    left join own_table on own_table.oid = indrelid
  )
  select actual as version,
         array_agg(name order by name) filter (where is_own and is_stale) as indexes,
         case when bool_and(is_own and pg_has_role(owner, 'usage')) then refresh end as refresh
  from sorted group by refresh, actual having bool_or(is_own and is_stale)`;

/** The collations, of ICU or of libc, that have changed under Vitrine's indexes. */
export async function findStaleCollations(database: Pool | ClientBase): Promise<StaleCollation[]> {
  const tables = [...Object.keys(TABLES), MIGRATION_TABLE];
  return (await database.query<StaleCollation>(STALE_COLLATIONS, [tables, BUILT_WITH])).rows;
}
