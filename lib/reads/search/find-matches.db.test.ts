import { expect, it } from 'vitest';
import { seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { findMatches } from './find-matches.ts';
import { hiddenMatch } from './hidden-match.ts';

const context = await testStorage();
const denarius = {
  name: 'Denarius',
  reference: 'RIC# 207',
  description: 'Lyonnais hoard',
  topics: ['Silver', 'Augustus'],
  custom: { mint: 'Struck at Lyon' },
};
const slug = await seed(
  context,
  [denarius],
  [{ key: 'mint', label: 'Mint', type: 'text', choices: [] }],
);
await seed(context, [{ name: 'Denarius' }]);

it.each([
  ['den', ['name'], undefined],
  ['den ric207', ['name'], 'Reference: RIC# 207'],
  ['aug', ['name'], 'Topics: Silver · Augustus'],
  ['lyon', ['name'], 'Mint: Struck at Lyon'],
  ['lyon', ['name', 'custom.mint'], undefined],
  ['lyon hoard', ['custom.mint'], 'Description: Lyonnais hoard'],
])('a search for %j with %j in sight notes %j', async (q, shown, note) => {
  const match = hiddenMatch((await findMatches(context.em, slug, { q, id: [1] }))[1], shown);
  expect(match && `${match.label}: ${match.excerpt}`).toBe(note);
});

it('leaves out the items of another collection', async () => {
  expect(await findMatches(context.em, slug, { q: 'den', id: [2, 99] })).toEqual({});
});
