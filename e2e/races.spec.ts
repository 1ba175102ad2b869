import { picture } from '#testing/varied-catalogue.ts';
import { expect, expectClean, test } from './support/own-vitrine.ts';

const twenty = (write) => Promise.all(Array.from({ length: 20 }, (_, writer) => write(writer)));

test('twenty writers lose nothing, and make nothing twice @slow', async ({ start, dataDir }) => {
  // On two servers, so that nothing inside one process can be what keeps the writers apart.
  const servers = [await start(), await start()];
  const api = (writer) => servers[writer % 2].api;
  const { id } = (await api(0)('POST', '/collections/stamps/items', { name: 'Counter' })).body;

  await twenty(async (writer) => {
    // Each round has a winner, so nobody needs more rounds than there are writers.
    for (let round = 0; round < 20; round += 1) {
      const { quantity, version } = (await api(writer)('GET', `/items/${id}`)).body;
      const change = { quantity: quantity + 1, version };
      const { status } = await api(writer)('PATCH', `/items/${id}`, change);
      if (status === 200) return;
      expect(status).toBe(409);
    }
  });
  await twenty(async (writer) => {
    const bytes = await picture(`rgb(${writer}, 0, 0)`);
    expect((await api(writer)('POST', `/items/${id}/images`, bytes)).status).toBe(201);
  });
  const { body: item } = await api(0)('GET', `/items/${id}`);
  expect([item.quantity, item.images.length, item.version]).toEqual([21, 20, 41]);

  await twenty(async (writer) => {
    const values = { name: 'Bird', topics: [writer % 3 === 0 ? 'Owls' : 'owls'] };
    expect((await api(writer)('POST', '/collections/stamps/items', values)).status).toBe(201);
  });
  const { facets } = (await api(0)('GET', '/collections/stamps/facets?q=bird')).body;
  expect(facets.topic.filter(({ value }) => value !== null)).toMatchObject([{ count: 20 }]);
  await expectClean(dataDir);
});
