import { randomUUID } from 'node:crypto';
import pg from 'pg';
import { beforeEach, expect, it, onTestFinished, vi } from 'vitest';
import { createCollection } from '#lib/writes/collections/edit-collection.ts';
import { addItem } from '#lib/writes/editing/edit-item.ts';
import { openVitrine } from '#testing/backups.ts';
import { createTestDatabase } from '#testing/test-storage.ts';
import { schemaDrift } from '../schema-drift.ts';
import { watchCollations } from './watch-collations.ts';

const VERSIONED_DEFAULT = `template template0 locale_provider icu icu_locale 'en'`;
const AGE_NATURAL_ORDER = `update pg_collation set collversion = '1.0' where collname = 'natural_order'`;
const AGE_DEFAULT = `update pg_database set datcollversion = '1.0' where datname = current_database()`;
const REBUILDING = expect.stringContaining('Rebuilding its indexes');

let told;
beforeEach(() => {
  told = [];
  const spy = vi.spyOn(console, 'error').mockImplementation((line) => told.push(line));
  return () => spy.mockRestore();
});

/** Uses a new connection, because a connection caches the collations that it has loaded. */
async function ask(url, ...statements) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    let result;
    for (const statement of statements) result = await client.query(statement);
    return result.rows;
  } finally {
    await client.end();
  }
}

const valueOf = async (url, expression) =>
  (await ask(url, `select ${expression} as value`))[0].value;
const fileOf = (url, index) => valueOf(url, `pg_relation_filenode('${index}')`);
const defaultVersion = (url) =>
  valueOf(url, '(select datcollversion from pg_database where datname = current_database())');

async function namesByIndex(url) {
  const rows = await ask(
    url,
    'set enable_sort = off; set enable_incremental_sort = off',
    'select name_key from item_brief order by collection_id, name_key, id',
  );
  return rows.map((row) => row.name_key);
}

/** Builds the indexes as an older library would have, sorting 10 before 9. */
async function sortByOlderRules(url) {
  const major = await valueOf(url, `current_setting('server_version_num')::int / 10000`);
  const column = major < 17 ? 'colliculocale' : 'colllocale';
  const setLocale = (locale) =>
    `update pg_collation set ${column} = '${locale}' where collname = 'natural_order'`;
  await ask(url, setLocale('und'));
  await ask(url, 'reindex table item_brief', setLocale('und-u-kn-true'), AGE_NATURAL_ORDER);
  expect(await namesByIndex(url)).toEqual(['No. 10', 'No. 9']);
}

async function withTwoItems() {
  const databaseUrl = await createTestDatabase();
  const vitrine = await openVitrine({ databaseUrl });
  await createCollection(vitrine, { name: 'Stamps' });
  for (const name of ['No. 9', 'No. 10']) await addItem(vitrine, 'stamps', { name });
  return { databaseUrl, pool: vitrine.pool };
}

it('puts the sort indexes in order again, once, though three processes start together', async () => {
  const { databaseUrl } = await withTwoItems();
  const [byExpression, unsorted] = ['item_by_reference', 'item_pkey'];
  const before = [await fileOf(databaseUrl, byExpression), await fileOf(databaseUrl, unsorted)];
  await sortByOlderRules(databaseUrl);

  await Promise.all([1, 2, 3].map(() => openVitrine({ databaseUrl })));
  expect(await namesByIndex(databaseUrl)).toEqual(['No. 9', 'No. 10']);
  expect(await fileOf(databaseUrl, byExpression)).not.toBe(before[0]);
  expect(await fileOf(databaseUrl, unsorted)).toBe(before[1]);
  expect(told).toEqual([REBUILDING]);
  const stale = `select from pg_collation
                 where collname = 'natural_order' and collversion <> pg_collation_actual_version(oid)`;
  expect(await ask(databaseUrl, stale)).toEqual([]);
});

it('does so when the database comes back upgraded under a running server', async () => {
  const { databaseUrl, pool } = await withTwoItems();
  await sortByOlderRules(databaseUrl);
  onTestFinished(watchCollations(pool)[Symbol.dispose]);
  await ask(
    databaseUrl,
    `select pg_terminate_backend(pid, 20000) from pg_stat_activity
     where datname = current_database() and application_name = 'vitrine'`,
  );
  await vi.waitFor(() => pool.query('select'), 20_000);
  const names = () => namesByIndex(databaseUrl);
  await expect.poll(names, { timeout: 60_000 }).toEqual(['No. 9', 'No. 10']);
});

/** Starts twice after the database's own collation has changed, and expects one rebuild. */
async function expectOneRebuild(databaseUrl) {
  await openVitrine({ databaseUrl });
  const before = await fileOf(databaseUrl, 'session_pkey');
  await ask(databaseUrl, 'set role none', AGE_DEFAULT);
  await openVitrine({ databaseUrl });
  const { pool } = await openVitrine({ databaseUrl });
  expect(await fileOf(databaseUrl, 'session_pkey')).not.toBe(before);
  expect(told).toEqual([REBUILDING]);
  return pool;
}

it('follows the database’s default collation too', async () => {
  const databaseUrl = await createTestDatabase(VERSIONED_DEFAULT);
  const current = await defaultVersion(databaseUrl);
  await expectOneRebuild(databaseUrl);
  expect(await defaultVersion(databaseUrl)).toBe(current);
});

it('leaves another program its indexes, and PostgreSQL’s warning about them', async () => {
  const databaseUrl = await createTestDatabase(VERSIONED_DEFAULT);
  await ask(databaseUrl, 'create table wiki (title text primary key)');
  const before = await fileOf(databaseUrl, 'wiki_pkey');
  await expectOneRebuild(databaseUrl);
  expect(await fileOf(databaseUrl, 'wiki_pkey')).toBe(before);
  expect(await defaultVersion(databaseUrl)).toBe('1.0');
});

it('rebuilds only once in a database that it does not own', async () => {
  const databaseUrl = await createTestDatabase(VERSIONED_DEFAULT);
  const role = `guest_${randomUUID().slice(0, 8)}`;
  await ask(databaseUrl, `create role ${role}`, `grant create on schema public to ${role}`);
  const pool = await expectOneRebuild(`${databaseUrl}&options=-crole=${role}`);
  expect(await schemaDrift(pool)).toBe('');
  expect(await defaultVersion(databaseUrl)).toBe('1.0');
});

it('starts though an index cannot be rebuilt, says so, and keeps the old version', async () => {
  const databaseUrl = await createTestDatabase(VERSIONED_DEFAULT);
  await openVitrine({ databaseUrl });
  await ask(
    databaseUrl,
    `insert into collection (slug, name, currency) values ('a', 'A', 'EUR'), ('b', 'A', 'EUR')`,
    'create index twice on collection (name)',
    `update pg_index set indisunique = true where indexrelid = 'twice'::regclass`,
    AGE_DEFAULT,
  );
  await openVitrine({ databaseUrl });
  expect(told.at(-1)).toMatch(/could not be rebuilt.*"twice"/);
  expect(await defaultVersion(databaseUrl)).toBe('1.0');
});
