import { expect, it } from 'vitest';
import { Collection } from '#entities/collection.ts';
import { testStorage } from '#testing/test-storage.ts';
import { kysely } from './kysely.ts';

const { em } = await testStorage();

const nameOf = async (manager, id) =>
  (await manager.findOneOrFail(Collection, id, { fields: ['name'] })).name;

it('reads what SQL has just written in the same transaction, and rolls both back', async () => {
  const id = await em.insert(Collection, { slug: 'coins', name: 'Coins', currency: 'EUR' });
  const renaming = em.transactional(async (tx) => {
    const before = await nameOf(tx, id);
    await kysely(tx).updateTable('collection').set({ name: 'Medals' }).execute();
    throw new Error(`${before}, then ${await nameOf(tx, id)}`);
  });
  await expect(renaming).rejects.toThrow('Coins, then Medals');
  expect(await nameOf(em, id)).toBe('Coins');
});
