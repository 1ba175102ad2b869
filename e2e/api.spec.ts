import { plainImage } from '#testing/seed.ts';
import { expect, test } from './support/fixtures.ts';

const ITEMS = '/api/v1/collections/stamps/items';
const json = async (request, url) => (await request.get(url)).json();

test('health and collections answer', async ({ request }) => {
  expect((await request.get('/api/health')).status()).toBe(200);
  const { collections } = await json(request, '/api/v1/collections');
  expect(collections).toContainEqual({
    slug: 'many',
    name: 'Many',
    currency: 'USD',
    itemCount: 1_000,
  });
});

test('items gives list DTOs, whose images are cached for good', async ({ request }) => {
  const { items, nextCursor } = await json(request, `${ITEMS}?q=black+pen`);
  expect(nextCursor).toBeNull();
  expect(items).toEqual([
    {
      id: expect.any(Number),
      name: 'Penny Black',
      summary: 'First adhesive stamp',
      year: 1840,
      country: 'United Kingdom',
      price: { amount: '250.00', currency: 'GBP' },
      smallImage: { url: expect.stringMatching(/^\/images\//), width: 136, height: 160 },
    },
  ]);
  expect((await request.get(items[0].smallImage.url)).headers()).toMatchObject({
    'content-type': 'image/webp',
    'cache-control': 'private, max-age=31536000, immutable',
    'x-content-type-options': 'nosniff',
  });
  const detail = await json(request, `/api/v1/items/${items[0].id}`);
  expect(detail).toMatchObject({ topics: ['Queens', 'Classics'], version: 1 });
});

test('items pages by cursor, with exactly the fields asked for', async ({ request }) => {
  const query = `${ITEMS}?sort=-year,name&limit=2&fields=name,year`;
  const { nextCursor } = await json(request, query);
  expect((await json(request, `${query}&cursor=${nextCursor}`)).items).toEqual([
    { name: 'Cérès', year: 1849 },
    { name: 'Penny Black', year: 1840 },
  ]);
});

test('facets gives the total and three facets', async ({ request }) => {
  const { total, facets } = await json(request, '/api/v1/collections/stamps/facets?year=..-1');
  expect(total).toBe(1);
  expect(Object.keys(facets)).toEqual(['country', 'year', 'topic']);
  expect(facets.topic).toEqual([{ value: null, count: 1 }]);
  expect(facets.year).toContainEqual({ value: 1840, count: 2 });
});

for (const [url, status, detail] of [
  [`${ITEMS}?year=soon`, 400, '"year"'],
  [`${ITEMS}?sort=colour`, 400, '"sort"'],
  [`${ITEMS}?cursor=abc`, 400, '"cursor"'],
  [`${ITEMS}?fields=colour`, 400, 'one of id, name'],
  ['/api/v1/collections/stamps/facets?colour=red', 400, '"colour"'],
  ['/api/v1/collections/nowhere/facets', 404, '"nowhere"'],
  ['/api/v1/collections/%00/items', 404, 'no collection'],
  ['/api/v1/items/1?fields=custom.%00', 400, '"fields"'],
  ['/api/v1/items/seven', 400, '"seven"'],
  ['/api/v1/items/99999999999999999999', 404, 'no item'],
  ['/api/v1/items/%ff', 400, 'path'],
  ['/api/v1/nothing', 404, 'no route'],
  ['/images/abc/small.webp', 404, 'no such picture'],
  ['/flags/zz.svg', 404, 'no such flag'],
]) {
  test(`${url} is a ${status} problem`, async ({ request }) => {
    const response = await request.get(url);
    expect(response.status()).toBe(status);
    expect(response.headers()['content-type']).toBe('application/problem+json');
    expect(await response.json()).toMatchObject({
      status,
      detail: expect.stringContaining(detail),
    });
  });
}

test('an unknown collection’s page is a 404', async ({ page }) => {
  expect((await page.goto('/collections/nowhere')).status()).toBe(404);
  await expect(page.getByRole('heading', { name: 'Not found' })).toBeVisible();
});

test('a request that is not local is refused, whatever it asks for', async ({ request }) => {
  for (const url of ['/collections/stamps', ITEMS, '/icon.svg']) {
    for (const headers of [{ host: 'example.test' }, { 'x-forwarded-for': '192.0.2.7' }]) {
      expect((await request.get(url, { headers })).status()).toBe(403);
    }
  }
  const write = await request.post('/api/sample', { headers: { origin: 'http://example.test' } });
  expect(write.status()).toBe(403);
});

test('the write routes add, change, trash and restore an item', async ({ request, collection }) => {
  const { slug } = await collection();
  const data = {
    name: 'Cérès',
    dateText: 'c.1849–50',
    price: { amount: '45' },
    topics: ['Classics'],
  };
  const added = await request.post(`/api/v1/collections/${slug}/items`, { data });
  const item = await added.json();
  const url = added.headers().location;
  expect(added.status()).toBe(201);
  expect(item).toMatchObject({
    year: 1849,
    yearEnd: 1850,
    price: { amount: '45.00', currency: 'EUR' },
  });

  const patch = (body) => request.patch(url, { data: body });
  expect(await (await patch({ ...item, quantity: 2 })).json()).toEqual({
    ...item,
    quantity: 2,
    version: 2,
  });
  expect((await patch({ version: 1, name: 'Stale' })).status()).toBe(409);
  expect((await patch('not an object')).status()).toBe(400);
  for (const [body, detail] of [
    [{ name: 'No version' }, 'version is required'],
    [{ version: 2, year: 0 }, 'year cannot be 0'],
    [{ version: 2, colour: 'red' }, 'no field "colour"'],
  ]) {
    expect(await (await patch(body)).json()).toMatchObject({
      status: 422,
      detail: expect.stringContaining(detail),
    });
  }

  const upload = (name, buffer) =>
    request.post(`${url}/images`, { multipart: { file: { name, mimeType: 'image/png', buffer } } });
  expect((await upload('text.png', Buffer.from('text'))).status()).toBe(422);
  expect((await upload('a.png', await plainImage().png().toBuffer())).status()).toBe(201);

  expect((await request.delete(url)).status()).toBe(204);
  expect((await request.get(url)).status()).toBe(404);
  expect(await (await request.post(`${url}/restore`)).json()).toMatchObject({
    image: { width: 40 },
  });
  expect(
    (await request.post('/api/v1/collections', { data: { name: 'Twin', slug } })).status(),
  ).toBe(409);
});
