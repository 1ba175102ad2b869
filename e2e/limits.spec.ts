import { apiOf } from './support/api.ts';
import { connect, query } from './support/database.ts';
import { expect, test } from './support/fixtures.ts';

// Each of these takes two UTF-16 units, and must count as one character.
const text = (length) => '𝔸'.repeat(length);
const names = (count) => Array.from({ length: count }, (_, index) => `n${index}`);

/** The limits as the manual states them, each with the request of a given size. */
const WRITES = [
  ['name', 2_000, (size) => ({ name: text(size) })],
  ['summary', 2_000, (size) => ({ summary: text(size) })],
  ['reference', 2_000, (size) => ({ reference: text(size) })],
  ['country', 2_000, (size) => ({ country: text(size) })],
  ['a topic', 2_000, (size) => ({ topics: [text(size)] })],
  ['description', 100_000, (size) => ({ description: text(size) })],
  ['topics', 500, (size) => ({ topics: names(size) })],
];
const READS = [
  ['page size', 1_000, (size) => `limit=${size}`],
  ['filter values', 200, (size) => `topic=${names(size).join('&topic=')}`],
  ['search text', 500, (size) => `q=${text(size)}`],
];

test('a request at a limit is taken, and one past it is told the limit', async ({
  shared,
  collection,
}) => {
  const api = apiOf(shared.url);
  const own = `/collections/${(await collection()).slug}`;
  const naming = (limit) => ({ detail: expect.stringContaining(limit.toLocaleString('en')) });

  for (const [what, limit, values] of WRITES) {
    const write = (size) => api('POST', `${own}/items`, { name: 'Item', ...values(size) });
    expect((await write(limit)).status, what).toBe(201);
    expect(await write(limit + 1), what).toMatchObject({ status: 422, body: naming(limit) });
  }
  expect((await api('GET', `${own}/items`)).body.items).toHaveLength(WRITES.length);

  for (const [what, limit, parameters] of READS) {
    const read = (size) => api('GET', `${own}/items?${parameters(size)}`);
    expect((await read(limit)).status, what).toBe(200);
    expect(await read(limit + 1), what).toMatchObject({ status: 400, body: naming(limit) });
  }
});

test('a crowd of slow counts takes turns, and leaves the rows a connection', async ({
  shared,
  collection,
}) => {
  const api = apiOf(shared.url);
  const own = `/collections/${(await collection()).slug}`;
  await api('POST', `${own}/items`, { name: 'Penny Black' });
  await using blocker = await connect(shared.dataDir);
  await blocker.query('begin; lock table tally');
  const waiting = () =>
    query(
      shared.dataDir,
      `select from pg_locks where relation = 'tally'::regclass and not granted`,
    );

  const counts = ['facets', 'stats'].flatMap((route) =>
    Array.from({ length: 15 }, () => api('GET', `${own}/${route}`)),
  );
  await expect.poll(waiting).toHaveLength(6);
  expect((await api('GET', `${own}/items`)).body.items).toMatchObject([{ name: 'Penny Black' }]);
  expect(await waiting()).toHaveLength(6);

  await blocker.query('rollback');
  expect((await Promise.all(counts)).map(({ status }) => status)).toEqual(Array(30).fill(200));
});
