import { readFileSync } from 'node:fs';
import { DECLARED_FIELDS } from '#lib/fields/item/field-sources.ts';
import { ITEM_FIELDS } from '#lib/fields/item/item-fields.ts';
import { plainImage } from '#testing/seed.ts';
import { documentedApi } from './support/documented.ts';
import { expect, test } from './support/fixtures.ts';

test('every operation answers as the OpenAPI document says', async ({ request }) => {
  const { call, uncalled } = await documentedApi(request);
  const { slug } = await call('POST', '/collections', { data: { name: 'Described' } });
  const own = `/collections/${slug}`;
  await call('POST', `${own}/fields`, { data: { label: 'Paid', type: 'money' } });
  await call('POST', `${own}/fields`, { data: { label: 'Tags', type: 'list' } });
  await call('PATCH', `${own}/fields/tags`, { data: { label: 'Labels' } });
  const custom = { paid: { amount: '4' }, tags: ['Red'] };
  const { id } = await call('POST', `${own}/items`, {
    data: { name: 'A', summary: null, price: { amount: '5' }, custom },
  });
  await call('PATCH', `/items/${id}`, { data: { version: 1, topics: ['Sea'], dateText: '63 BC' } });
  await call('PATCH', own, { data: { layout: { columns: ['name'] } } });
  await call('GET', own);
  const file = {
    name: 'a.png',
    mimeType: 'image/png',
    buffer: await plainImage().png().toBuffer(),
  };
  await call('POST', `/items/${id}/images`, { multipart: { file } });
  await call('DELETE', `/items/${id}`);
  expect(await call('GET', `/items/${id}`)).toMatchObject({ status: 404 });
  await call('POST', `/items/${id}/restore`);

  const stamps = '/collections/stamps';
  const nested = Object.keys(DECLARED_FIELDS).filter((name) => name.includes('.'));
  for (const address of [
    '/collections',
    '/openapi.json',
    '/backup',
    '/search?q=penny',
    `/items/${id}`,
    `${own}/fields`,
    `${stamps}/items?fields=${Object.keys(ITEM_FIELDS).join()}`,
    ...nested.map((name) => `${stamps}/items?fields=${name}`),
    `${stamps}/facets?facets=country,year,period,topic,currency`,
    `${stamps}/suggestions?kind=country&search=fr`,
    `${stamps}/stats?groupBy=country,decade&measure=count,sum:value,avg:price,min:year`,
    `${stamps}/stats/csv?groupBy=topic`,
    ...['csv', 'xlsx', 'jsonl'].map((format) => `${stamps}/export?format=${format}`),
  ]) {
    expect((await call('GET', address)).status, address).toBeUndefined();
  }
  expect(uncalled()).toEqual([]);
});

test('the examples in the manual give the answers that it shows', async ({ request }) => {
  const { call } = await documentedApi(request);
  const manual = readFileSync('docs/api.md', 'utf8');
  const examples = [
    ...manual.matchAll(/```http\n(\w+) \/api\/v1(\S+)\n([^`]*)```\s+```json\n([^`]*)```/g),
  ];
  expect(examples).toHaveLength(manual.split('```http').length - 1);

  // The manual's item is number 7. Here it has whatever id comes next.
  let id;
  for (const [, method, address, body, shown] of examples) {
    const options = body.trim() === '' ? {} : { data: JSON.parse(body) };
    const answer = await call(method, address.replace('/items/7', `/items/${id}`), options);
    id ??= answer.id;
    const expected = JSON.parse(shown);
    expect(answer).toMatchObject('id' in expected ? { ...expected, id } : expected);
  }
  expect(id).toBeGreaterThan(0);
});
