import { buffer } from 'node:stream/consumers';
import { read } from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { DECLARED_FIELDS } from '#lib/fields/item/field-sources.ts';
import { CUSTOM_FIELDS } from '#testing/arbitrary-items.ts';
import { listNames, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { FORMAT_NAMES } from './export-formats.ts';
import { exportItems } from './export-items.ts';
import { exportSchema } from './export-query.ts';

const context = await testStorage();
const { em, pool } = context;

const start = (slug, query) => exportItems(em, slug, parseQuery(exportSchema, query));
const exported = async (slug, query) => (await buffer(start(slug, query))).toString();
const namesIn = (lines) =>
  lines
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line).name);
const connectionsInUse = () => pool.totalCount - pool.idleCount;

const coins = await seed(
  context,
  [
    {
      name: '=Denarius',
      reference: '00412',
      year: -63,
      topics: ['boat, sailing', 'a|b'],
      price: { amount: '12.50', currency: 'EUR' },
      custom: { amount: '-1.250', bought: '2021-02-04', mint: true },
    },
    { name: 'No. 10', year: 1900, country: 'France' },
    { name: 'No. 2', year: 1900, country: 'Italy' },
    { name: 'Undated', country: 'France' },
  ],
  CUSTOM_FIELDS,
);
const DENARIUS =
  'year=-63&fields=name,reference,year,topics,price,custom.amount,custom.bought,custom.mint';

/** More than a batch, with text that compresses too badly to fit in a stream's buffer. */
function seedMany() {
  const items = Array.from({ length: 2_100 }, (_, at) => ({
    name: `No. ${at}`,
    description: Array.from({ length: 60 }, (_, word) => Math.sin(at * 60 + word)).join(),
  }));
  return seed(context, items);
}

test('CSV guards text that looks like a formula, and leaves numbers alone', async () => {
  expect(await exported(coins, DENARIUS)).toBe(
    '\uFEFFname,reference,year,topics,price,currency,custom.amount,custom.bought,custom.mint\r\n' +
      `'=Denarius,00412,-63,"boat, sailing|a\\|b",12.50,EUR,-1.250,2021-02-04,true\r\n`,
  );
});

test('a workbook has text, numbers, dates and yes/no values, and no formula', async () => {
  const { Sheets } = read(await buffer(start(coins, `format=xlsx&${DENARIUS}`)), { dense: true });
  expect(Sheets.Items['!data'][1].map(({ t, w, f }) => f ?? `${t} ${w}`)).toEqual([
    ...['s =Denarius', 's 00412', 'n -63', 's boat, sailing|a\\|b', 'n 12.50', 's EUR'],
    ...['n -1.250', 'n 2021-02-04', 'b TRUE'],
  ]);
});

test('every field that a projection can name has a plain cell', async () => {
  const csv = await exported(coins, `fields=${Object.keys(DECLARED_FIELDS).join()}`);
  expect(csv).toContain('Denarius, 63 BC');
  expect(csv).not.toMatch(/undefined|\[object/);
});

test.each(['', 'sort=-year,name', 'sort=-country', 'country=France', 'q=no&sort=-custom.mint'])(
  'holds the items of the list, in its order, for %j',
  async (query) => {
    const names = namesIn(await exported(coins, `format=jsonl&${query}`));
    expect(names).toEqual(await listNames(em, coins, query));
  },
);

test('refuses an unknown collection or field before the first byte', async () => {
  await expect(start('nowhere', '').next()).rejects.toMatchObject({ kind: 'not-found' });
  await expect(start(coins, 'fields=custom.no').next()).rejects.toThrow('no field "custom.no"');
  expect(connectionsInUse()).toBe(0);
});

test('does not see what changes while it runs', async () => {
  const chunks = start(await seedMany(), 'format=jsonl');
  const first = await chunks.next();
  await pool.query(`update item set name = 'Changed' where name = 'No. 2099'`);
  await pool.query(`delete from item where name = 'No. 2098'`);
  const names = namesIn(`${first.value}${await buffer(chunks)}`);
  expect(names).toEqual(Array.from({ length: 2_100 }, (_, at) => `No. ${at}`));
});

describe.each(FORMAT_NAMES)('%s', async (format) => {
  const many = await seedMany();

  test('gives its connection back when the reader leaves', async () => {
    const chunks = start(many, `format=${format}`);
    await chunks.next();
    expect(connectionsInUse()).toBe(1);
    await chunks.return();
    expect(connectionsInUse()).toBe(0);
  });

  test('fails, and does not merely end, when the database is lost half-way', async () => {
    const chunks = start(many, `format=${format}`);
    await chunks.next();
    await pool.query(`
      select pg_terminate_backend(pid, 5000) from pg_stat_activity
      where datname = current_database() and pid <> pg_backend_pid()
        and backend_type = 'client backend' and xact_start is not null`);
    await expect(buffer(chunks)).rejects.toThrow();
    expect(connectionsInUse()).toBe(0);
  });
});
