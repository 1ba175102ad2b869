import { expect, it } from 'vitest';
import { findScope } from '#lib/filters/filter-scope.ts';
import { NO_FILTER } from '#lib/filters/item-filter.ts';
import { listNames, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';

const catalogue = await testStorage();
const { em } = catalogue;
const stamps = await seed(
  catalogue,
  Array.from({ length: 400 }, (_, index) => ({
    name: index === 77 ? 'Red Mauritius' : ['Red penny', 'Blue cent'][Math.floor(index / 200)],
  })),
);
const coins = await seed(catalogue, [{ name: 'Denarius' }]);

it.each([
  ['penny', stamps, false],
  ['maurit', stamps, true],
  // Each word is common, but no item has both.
  ['blue penny', stamps, true],
  ['maurit', coins, false],
  ['', stamps, false],
])('judges how rare "%s" is', async (q, slug, isRare) => {
  expect((await findScope(em, slug, { ...NO_FILTER, q })).isSearchRare).toBe(isRare);
});

it('finds a rare word as it finds a common one', async () => {
  expect(await listNames(em, stamps, 'q=maurit')).toEqual(['Red Mauritius']);
  expect(await listNames(em, stamps, 'q=blue&limit=1')).toEqual(['Blue cent']);
});
