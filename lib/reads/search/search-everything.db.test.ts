import { expect, it } from 'vitest';
import { seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { searchEverything } from './search-everything.ts';

const context = await testStorage();
const { em, pool } = context;
const cards = await seed(context, [{ name: 'Deep Forest' }, { name: 'Forest, lost' }]);
const prints = await seed(context, [{ name: 'A Forester' }, { name: 'Forest' }, { name: 'Sea' }]);
const gone = await seed(context, [{ name: 'Forest' }]);
await pool.query(`update item set deleted_at = now() where name = 'Forest, lost'`);
await pool.query('update collection set deleted_at = now() where slug = $1', [gone]);

async function find(q, limit = 50) {
  const items = await searchEverything(em, { q, limit });
  return items.map(({ name, collection }) => [name, collection.slug]);
}

it('gives the best matches of every collection, and nothing from the trash', async () => {
  expect(await find('forest')).toEqual([
    ['Forest', prints],
    ['Deep Forest', cards],
    ['A Forester', prints],
  ]);
  expect(await find('forest', 1)).toEqual([['Forest', prints]]);
});

it('finds nothing without a word', async () => {
  expect(await find(' ?')).toEqual([]);
});
