import { expect, it } from 'vitest';
import { plainImage, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { listCollectionCards } from './collection-cards.ts';

const context = await testStorage();
const price = (amount, currency) => ({ amount, currency });
const pictures = [await plainImage().png().toBuffer()];
const coins = await seed(context, [
  { name: 'Pictured', pictures, price: price('2.50', 'GBP'), quantity: 3 },
  { name: 'Trashed', pictures, price: price('99', 'GBP') },
  ...Array.from({ length: 400 }, (_, index) => ({
    name: `Coin ${index >> 1}`,
    price: price('1', 'USD'),
  })),
]);
const empty = await seed(context, []);
await context.pool.query(`update item set deleted_at = now() where name = 'Trashed'`);
const cards = await listCollectionCards(context.em);
const card = (slug) => cards.find((each) => each.slug === slug);

it('sums each currency apart, without the trash', () => {
  expect(card(coins)).toMatchObject({
    itemCount: 401,
    value: [price('400.00', 'USD'), price('7.50', 'GBP')],
  });
});

it('takes items with pictures as covers, and then the newest that differ', () => {
  const names = card(coins).covers.map(({ name }) => name);
  expect(names).toEqual(['Pictured', 'Coin 199', 'Coin 198', 'Coin 197']);
});

it('lists an empty collection', () => {
  expect(card(empty)).toMatchObject({ itemCount: 0, value: [], covers: [] });
});
