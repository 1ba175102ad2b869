import { expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { holdTable } from '#testing/held-table.ts';
import { seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { countFacets } from './count-facets.ts';
import { facetSchema } from './facet-query.ts';

const context = await testStorage();
const price = (amount, currency) => ({ amount, currency });
const slug = await seed(context, [
  { country: 'France', year: 1801, yearEnd: 1810, price: price('5', 'EUR') },
  { country: 'France', year: 1805, price: price('50', 'EUR') },
  { country: 'France', year: 1840, price: price('7', 'GBP') },
  { country: 'Österreich' },
  { country: 'Österreich' },
  { country: 'Prussia' },
  {},
]);
const count = (query, signal) =>
  countFacets(context.em, slug, parseQuery(facetSchema, query), signal);
const pairs = (counts) => counts.map(({ value, count }) => [value, count]);

it('lists the largest values first and "not set" last, with the codes of the countries', async () => {
  const { facets, countryCodes } = await count('');
  expect(pairs(facets.country)).toEqual([
    ['France', 3],
    ['Österreich', 2],
    ['Prussia', 1],
    [null, 1],
  ]);
  expect(countryCodes).toEqual({ France: 'FR', Österreich: 'AT' });
});

it('keeps a chosen value and "not set" beyond the limit', async () => {
  const { facets } = await count('facetLimit=1&country=prussia');
  expect(pairs(facets.country)).toEqual([
    ['France', 3],
    ['Prussia', 1],
    [null, 1],
  ]);
});

it('searches the values of a facet without accents, and computes no other facet', async () => {
  const { total, facets } = await count('facets=country&facetSearch=oster');
  expect({ total, facets }).toEqual({
    total: 7,
    facets: { country: [{ value: 'Österreich', count: 2 }] },
  });
});

it('counts an item in every period that it overlaps, once', async () => {
  const { facets } = await count('facets=period&yearMatch=overlap');
  expect(pairs(facets.period).slice(0, 4)).toEqual([
    ['1801', 1],
    ['1802..1803', 1],
    ['1804..1805', 2],
    ['1806..1807', 1],
  ]);
});

it('counts currencies within the price range, whichever is chosen', async () => {
  const { facets } = await count('facets=currency&price=..10&currency=GBP');
  expect(pairs(facets.currency)).toEqual([
    ['EUR', 1],
    ['GBP', 1],
    [null, 4],
  ]);
});

it('stops counting on the server when the caller leaves', async () => {
  using held = await holdTable(context.pool, 'tally');
  const leave = new AbortController();
  const counting = count('', leave.signal);
  await held.expectWaiting(1);
  leave.abort();
  await expect(counting).rejects.toThrow(/abort/i);
  await held.expectWaiting(0);
});
