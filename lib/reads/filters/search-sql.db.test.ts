import { expect, it } from 'vitest';
import { listNames, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { findScope } from './filter-scope.ts';
import { NO_FILTER } from './item-filter.ts';

const context = await testStorage();
const { em } = context;
const stamps = await seed(
  context,
  Array.from({ length: 400 }, (_, index) => ({
    name: index === 77 ? 'Red Mauritius' : ['Red penny', 'Blue cent'][Math.floor(index / 200)],
  })),
);
const coins = await seed(context, [{ name: 'Denarius' }]);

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
