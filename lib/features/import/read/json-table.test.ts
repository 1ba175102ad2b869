import { expect, test } from 'vitest';
import { importContent } from '../../../../testing/import-files.ts';

const ITEMS = [
  { title: 'A', price: 1.125, tags: ['boat, sailing'] },
  { title: 'B', size: { width: 20 } },
];

test.each([
  ['an array', JSON.stringify(ITEMS)],
  ['an indented array with a byte-order mark', `\uFEFF${JSON.stringify(ITEMS, null, 2)}\r\n`],
  ['lines', ITEMS.map((item) => `${JSON.stringify(item)}\r\n\r\n`).join('')],
  ['a list inside an object', JSON.stringify({ name: 'Mine', data: { items: ITEMS } })],
])('reads %s', async (_layout, json) => {
  const { items } = await importContent(json);
  expect(items).toMatchObject([
    { name: 'A', price: { amount: '1.125' }, topics: ['boat, sailing'] },
    { name: 'B', price: null, custom: { size_width: '20' } },
  ]);
});

test('takes a single object for one item, even if it holds a list of objects', async () => {
  const { items } = await importContent('{"name": "A", "tags": [{"name": "sea"}]}');
  expect(items).toMatchObject([{ name: 'A', topics: ['sea'] }]);
});

test('keeps every digit of a long number', async () => {
  const { items } = await importContent('{"name": "A", "reference": 12345678901234567890}');
  expect(items[0]?.reference).toBe('12345678901234567890');
});

test.each([
  ['{"name": "A"}\n{"name": oops}\n', 'line 2'],
  ['[\n{"name": "A"},\n{"name": "B"', 'line 3'],
  ['{"name": "A"}\n{"name": "B"', 'line 2'],
  ['// saved today\n[{"name": "A"}]', 'line 1'],
  ['[{"name": "A"}, 7]', 'Row 2'],
])('says where %j goes wrong', async (json, place) => {
  await expect(importContent(json)).rejects.toThrow(place);
});

test.each([
  ['12345678901234.56', '12345678901234.56'],
  ['999999999999999.9999', '999999999999999.9999'],
  ['1.234567890123456e13', '12345678901234.56'],
  ['{"amount": 12345678901234.56, "currency": "EUR"}', '12345678901234.56'],
  ['0.30000000000000004', '0.30'],
])('reads the price %s as %s', async (written, amount) => {
  const json = `{"name": "A", "price": ${written}}`;
  const { items, warnings } = await importContent(json, { currency: 'EUR' });
  expect([items[0].price.amount, warnings]).toEqual([amount, []]);
});

test.each(['12345678901.00001', '1.00000000000000000001', '1e-400', '1e400'])(
  'warns of the price %s, which it cannot hold, and keeps it as written',
  async (written) => {
    const json = `{"name": "A", "price": ${written}}`;
    const { items, warnings } = await importContent(json, { currency: 'EUR' });
    expect(items[0].custom).toEqual({ price_as_written: written });
    expect(warnings).toMatchObject([{ row: 1 }]);
  },
);

test('keeps every digit of a number in a field, in a list or deep in an object', async () => {
  const long = '0.12345678901234567891';
  const { items } = await importContent(
    `{"name": "A", "reference": 1234567890123456.7, "weight": ${long}, "tags": [${long}],
      "a": {"b": {"c": {"d": {"e": ${long}}}}}}`,
  );
  expect(items[0]).toMatchObject({
    reference: '1234567890123456.7',
    topics: [long],
    custom: { weight: long, a_b_c_d: `{"e":${long}}` },
  });
});

test('takes a number that is too long for a number field as text', async () => {
  const { source } = await importContent(`{"name": "A", "weight": 0.${'1'.repeat(101)}}`);
  expect(source.customFields).toMatchObject([{ type: 'text' }]);
});

test.each([
  ['[{"name": "A", "price": NaN}]', 'no NaN'],
  ['[{"name": "A", "price": -Infinity}]', 'no NaN'],
  ['[{"name": "A"},]', 'a comma follows the last'],
  ['[{"name": "A",}]', 'a comma follows the last'],
  ['// saved today\n[{"name": "A"}]', 'no comments'],
  [`[{"name": 'A'}]`, 'double quotes'],
])('says what is wrong with %j', async (json, cause) => {
  await expect(importContent(json)).rejects.toThrow(cause);
});

test.each([
  ['ids', { 7: { title: 'A' }, 9: { title: 'B' } }],
  ['ids, inside a wrapper', { version: 2, items: { 7: { title: 'A' }, 9: { title: 'B' } } }],
  ['ids that the items repeat', { 7: { id: 7, title: 'A' }, 9: { id: 9, title: 'B' } }],
  [
    'ids, with a list in an item',
    {
      7: { title: 'A', tracks: [{ title: 'x' }, { title: 'y' }, { title: 'z' }] },
      9: { title: 'B' },
    },
  ],
])('reads an object keyed by %s, and keeps the keys', async (_keys, json) => {
  const { items } = await importContent(JSON.stringify(json));
  expect(items.map(({ reference, name }) => reference + name)).toEqual(['7A', '9B']);
});

test('tells items keyed by slugs from a list beside its heading', async () => {
  const names = async (json) =>
    (await importContent(JSON.stringify(json))).items.map(({ name }) => name);
  expect(await names({ jug: { title: 'A' }, cup: { title: 'B' } })).toEqual(['A', 'B']);
  expect(await names({ 2024: { title: 'Mine', items: [{ title: 'A' }] } })).toEqual(['A']);
  expect(
    await names({
      own: { name: 'Mine', cups: [{ name: 'A' }] },
      wish: { name: 'Wanted', cups: [] },
    }),
  ).toEqual(['A']);
  expect(await names({ title: 'LP', sides: { a: { title: 'A' }, b: { title: 'B' } } })).toEqual([
    'LP',
  ]);
  expect(await names({ meta: { title: 'Mine' }, data: { items: [{ title: 'A' }] } })).toEqual([
    'A',
  ]);
});
