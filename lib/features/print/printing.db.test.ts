import { expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { trashItem } from '#lib/writes/trash/trash-item.ts';
import { list, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { loadInventory } from './load-inventory.ts';
import { loadLabels } from './load-labels.ts';
import { labelsSchema, printSchema } from './print-query.ts';

const context = await testStorage();
const money = (amount, currency) => ({ amount, currency });
const few = await seed(context, [
  { name: 'A', country: 'France', price: money('0.1', 'EUR'), quantity: 3 },
  { name: 'B', country: 'Italy', price: money('999999999999999.9999', 'EUR'), quantity: 1_000 },
  { name: 'C', country: 'Japan', price: money('500', 'JPY') },
  { name: 'D', country: 'France', price: money('0', 'GBP') },
  { name: 'E', country: 'France', quantity: 2 },
  { name: 'F', price: money('7', 'EUR') },
]);
const [a, , c, , e, f] = (await list(context.em, few, '', ['id'])).items.map(({ id }) => id);
await trashItem(context, f);

const numbered = Array.from({ length: 1_005 }, (_, at) => `No. ${at + 1}`);
const many = await seed(
  context,
  numbered.map((name) => ({ name, price: money('0.01', 'USD') })),
);

const inventory = async (slug, query = '') =>
  loadInventory(context.em, slug, parseQuery(printSchema, query));
const labels = async (slug, query) => loadLabels(context.em, slug, parseQuery(labelsSchema, query));
const namesIn = ({ items }) => items.map(({ name }) => name);

it('totals each currency exactly, and keeps no price apart from a price of nothing', async () => {
  expect((await inventory(few)).totals).toEqual([
    { count: 2, quantity: '1003', value: money('1000000000000000000.20', 'EUR') },
    { count: 1, quantity: '1', value: money('0.00', 'GBP') },
    { count: 1, quantity: '1', value: money('500', 'JPY') },
    { count: 1, quantity: '2', value: null },
  ]);
});

it('follows the filter and the sort, and puts them in words', async () => {
  const printout = await inventory(
    few,
    'country=France&country=Japan&price=..600&sort=-price,name',
  );
  expect(namesIn(printout)).toEqual(['C', 'A', 'D']);
  expect(printout.description).toEqual([
    { label: 'Country', values: ['France', 'Japan'] },
    { label: 'Price', values: ['up to 600'] },
    { label: 'Sorted by', values: ['Price (descending)', 'Name'] },
  ]);
});

it('keeps ticked items in their order, once each, if they are in the collection', async () => {
  const [foreign] = (await list(context.em, many, '', ['id'])).items;
  const printout = await inventory(few, `ids=${[e, a, f, foreign.id, c, a]}`);
  expect(namesIn(printout)).toEqual(['E', 'A', 'C']);
  expect(printout.totals.map(({ value }) => value?.amount)).toEqual(['0.30', '500', undefined]);
});

it('divides a long inventory into parts, each with the totals of the whole', async () => {
  const parts = [await inventory(many), await inventory(many, 'part=2')];
  expect(parts.map(namesIn)).toEqual([numbered.slice(0, 1_000), numbered.slice(1_000)]);
  for (const { totals, part } of parts) {
    expect(part.count).toBe(2);
    expect(totals).toEqual([{ count: 1_005, quantity: '1005', value: money('10.05', 'USD') }]);
  }
});

it('ends a part of labels with a full sheet, and starts the next on a new one', async () => {
  const query = 'stock=5160&start=8';
  const parts = [await labels(many, query), await labels(many, `${query}&part=2`)];
  const onFullSheets = 33 * 30 - 7;
  expect(parts.map(namesIn)).toEqual([
    numbered.slice(0, onFullSheets),
    numbered.slice(onFullSheets),
  ]);
  expect(parts.map(({ skipped }) => skipped)).toEqual([7, 0]);
});

it('gives an empty printout for a filter that matches nothing', async () => {
  expect(await inventory(few, 'country=Peru')).toMatchObject({ itemCount: 0, items: [] });
});

it.each([
  ['stock=5160&part=2', 'There is no part 2: this has 1 part.'],
  ['stock=5160&start=31', 'a sheet of 5160 has 30 labels'],
  ['stock=5160&start=0', '"start" must be a whole number'],
  ['stock=roll', '"stock" must be one of'],
  ['stock=5160&sort=custom.grade', 'no field "custom.grade"'],
])('refuses %s', async (query, message) => {
  await expect(labels(few, query)).rejects.toThrow(message);
});

it('names the limit on ticked items', async () => {
  await expect(inventory(few, `ids=${Array(501).fill(a)}`)).rejects.toThrow('limit of 500 items');
});
