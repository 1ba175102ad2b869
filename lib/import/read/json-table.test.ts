import { expect, test } from 'vitest';
import { importContent } from '../../../testing/import-files.ts';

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
