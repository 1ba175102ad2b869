import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { errorCode, errorMessage } from '#lib/basics/errors/error-code.ts';
import { describeTables, type Table } from '#lib/storage/database/describe-tables.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { RECORD_TABLES } from '#lib/storage/database/tables.ts';
import { tableOfPart } from './archive/layout.ts';
import { type Manifest, totalRows } from './archive/manifest.ts';
import { type Archive, unpackRows } from './archive/open-archive.ts';
import { damaged } from './archive/refusals.ts';
import { beginStep, type RestoreWatcher } from './restore-progress.ts';

/** PostgreSQL's classes for a value that does not fit its type, and for a broken constraint. */
const BAD_DATA_CODE = /^2[23]...$/;

/**
 * Drops the foreign keys, plain indexes and triggers, and returns the SQL that recreates them.
 * Without them the tables load in any order, and several times faster.
 */
async function dropKeysAndTriggers(em: EntityManager, tables: Table[]): Promise<string[]> {
  const relations = sql`${tables.map(({ name }) => name)}::regclass[]`;
  const keys = await runSql(
    em,
    sql<{ drop: string; create: string }>`
      select format('drop index %s', indexrelid::regclass) as drop,
             pg_get_indexdef(indexrelid) as create
      from pg_index where indrelid = any(${relations}) and not indisunique
      union all
      select format('alter table %s drop constraint %I', conrelid::regclass, conname),
             format('alter table %s add constraint %I %s',
                    conrelid::regclass, conname, pg_get_constraintdef(oid))
      from pg_constraint where conrelid = any(${relations}) and contype = 'f'
      union all
      select format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
             format('alter table %s enable trigger %I', tgrelid::regclass, tgname)
      from pg_trigger where tgrelid = any(${relations}) and not tgisinternal`,
  );
  for (const { drop } of keys) await runSql(em, sql.raw(drop));
  return keys.map(({ create }) => create);
}

async function insertRows(em: EntityManager, table: Table, rows: string[]): Promise<void> {
  const target = sql.table(table.name);
  const columns = sql.join(table.columns.map(({ name }) => sql.id(name)));
  await runSql(
    em,
    sql`insert into ${target} (${columns}) overriding system value
        select ${columns} from json_populate_recordset(null::${target}, ${`[${rows.join()}]`})`,
  );
}

/** Restores the sequences, so that a deleted item's id is never reused and its links stay dead. */
async function setSequences(em: EntityManager, table: Table, manifest: Manifest): Promise<void> {
  for (const { name, sequence } of table.columns) {
    const last = manifest.tables[table.name]?.sequences[name];
    if (sequence === null || last === undefined) continue;
    await runSql(em, sql`select setval(${sequence}, ${last})`);
  }
}

async function load(em: EntityManager, archive: Archive, watcher: RestoreWatcher): Promise<void> {
  const { manifest } = archive;
  const advance = beginStep(watcher, 'records', totalRows(manifest));
  const tables = await describeTables(em, RECORD_TABLES);
  const names = new Set(tables.map(({ name }) => name));
  const [odd] = names.symmetricDifference(new Set(Object.keys(manifest.tables)));
  if (odd !== undefined) throw damaged(`its schema and its tables disagree about ${odd}`);

  const keys = await dropKeysAndTriggers(em, tables);
  // A migration may have put in rows of its own, which the archive holds too.
  for (const name of names) await runSql(em, sql`delete from ${sql.table(name)}`);
  for await (const { name, read } of archive.entries()) {
    const table = tables.find((each) => each.name === tableOfPart(name));
    if (table === undefined) continue;
    const rows = await unpackRows(name, await read());
    await insertRows(em, table, rows);
    advance(rows.length);
  }
  for (const create of keys) await runSql(em, sql.raw(create));
  for (const table of tables) await setSequences(em, table, manifest);
}

/** Fills the tables, which must be new and at the archive's own migration. */
export async function loadRecords(
  em: EntityManager,
  archive: Archive,
  watcher: RestoreWatcher,
): Promise<void> {
  await load(em, archive, watcher).catch((error: unknown) => {
    if (!BAD_DATA_CODE.test(errorCode(error) ?? '')) throw error;
    throw damaged(`its records break a rule (${errorMessage(error)})`, error);
  });
}
