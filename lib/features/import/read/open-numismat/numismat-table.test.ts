import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { DatabaseSync } from 'node:sqlite';
import { expect, test } from 'vitest';
import { folderWith, importFile } from '#testing/import-files.ts';

const COLLECTION = `
  create table settings (title char, value char);
  insert into settings values ('owned_status_title', 'Im Besitz'), ('market_buy_group_title', 'Kauf');
  create table fields (id integer primary key, title text, enabled integer);
  insert into fields values (1, 'Name', 1), (2, 'Wert', 1), (3, 'Einheit', 1), (5, 'Status', 1), (6, 'Datum', 1), (8, 'Gewicht', 1);
  create table coins (
    id integer primary key, title text, value numeric, unit text, year integer, status text, paydate text,
    payprice numeric, weight numeric, image integer, obverseimg integer, reverseimg integer
  );
  insert into coins values
    (1, 'Caravelle', 500, 'Lire', 1958, 'owned', '2019-04-02', 12.5, 11.125, 1, 2, 1),
    (4, null, 1, 'Denar', -63, null, null, null, null, null, null, 9);
  create table photos (id integer primary key, title text, image blob);
  insert into photos values (1, 'Rückseite', cast('back' as blob)), (2, null, cast('front' as blob));
  create table tags (id integer primary key, tag text);
  create table coins_tags (coin_id integer, tag_id integer);
  insert into tags values (1, 'Schiffe');
  insert into coins_tags values (1, 1);`;

function databaseOf(statements) {
  const file = path.join(folderWith({}), 'coins #1?.db');
  using database = new DatabaseSync(file);
  database.exec(statements);
  return file;
}

test('reads coins with their labels, tags and photos, and a face value as no price', async () => {
  const { items, rows, source } = await importFile(databaseOf(COLLECTION), { currency: 'EUR' });
  expect(items).toMatchObject([
    { name: 'Caravelle', year: 1958, price: { amount: '12.50' }, topics: ['Schiffe'] },
    { name: '1 Denar -63', year: -63, price: null },
  ]);
  expect(
    source.customFields.map(({ key, label, type }) => [label, type, items[0].custom[key]]),
  ).toEqual([
    ['Id', 'number', '1'],
    ['Wert', 'number', '500'],
    ['Einheit', 'text', 'Lire'],
    ['Status', 'choice', 'Im Besitz'],
    ['Datum (Kauf)', 'date', '2019-04-02'],
    ['Gewicht', 'number', '11.125'],
    ['Picture notes', 'text', 'Rückseite'],
  ]);
  expect((await Promise.all(rows[0].pictures.map(({ read }) => read()))).map(String)).toEqual([
    'front',
    'back',
  ]);
});

test('reads every batch of a long collection', async () => {
  const more = `with recursive ids (id) as (select 10 union all select id + 1 from ids limit 450)
    insert into coins (id, title) select id, 'No. ' || id from ids`;
  const { items } = await importFile(databaseOf(COLLECTION + more));
  expect([items.length, items.at(-1).name]).toEqual([452, 'No. 459']);
});

test('changes nothing in or beside the file', async () => {
  const file = databaseOf(`pragma journal_mode = wal; ${COLLECTION}`);
  const before = readFileSync(file);
  await importFile(file);
  expect(readFileSync(file).equals(before)).toBe(true);
  expect(readdirSync(path.dirname(file))).toEqual([path.basename(file)]);
});

test('refuses another program’s database, a view in place of the coins, and a damaged file', async () => {
  const view = 'create view coins as select 1 as id, 1 as title, 1 as payprice, 1 as obverseimg';
  for (const statements of ['create table books (title text)', view]) {
    await expect(importFile(databaseOf(statements))).rejects.toThrow('SQLite database other than');
  }
  const file = databaseOf(COLLECTION);
  truncateSync(file, 5_000);
  await expect(importFile(file)).rejects.toThrow('The database cannot be read');
});
