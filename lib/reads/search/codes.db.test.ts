import { expect, it } from 'vitest';
import { NO_FILTER } from '#lib/reads/filters/item-filter.ts';
import { listNames, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { suggestSpelling } from './spelling/suggest-spelling.ts';

const context = await testStorage();
const { em } = context;
const slug = await seed(
  context,
  [
    { name: 'Plain', reference: 'KM# 412', custom: { code: '9781234567897' } },
    { name: 'Dashed', reference: 'B204-7731', custom: { code: '978-0-00-000000-2' } },
    { name: 'Joined', reference: 'SG88a', custom: { code: 'Scott 123' } },
    { name: 'Short', reference: '12.34', summary: 'See ISBN 978 3 16 148410 0, page 7' },
    { name: 'Lettered', reference: 'AB-CD' },
    { name: 'Class BR-52', summary: 'The rapid train, built in 1942. Weighs 18.40 tons' },
  ],
  [{ key: 'code', label: 'Code', type: 'text', choices: [] }],
);
const find = (q) => listNames(em, slug, new URLSearchParams({ q }).toString());

it.each([
  ['Plain', ['978-1-234-56789-7', '978 1 234 56789 7', '978-1-23', '9781234567897']],
  ['Plain', ['KM412', 'KM 412', 'km#412', 'km-412', 'plain km412', '412']],
  ['Dashed', ['9780000000002', '978-00000-00002', 'B2047731', 'b 204 7731', '7731']],
  ['Joined', ['SG 88a', 'sg-88-a', 'joined sg 88 a', 'scott123']],
  ['Short', ['1234', '12-34', '9783161484100']],
  ['Lettered', ['abcd', 'ab cd']],
  ['Class BR-52', ['br52', 'class br52']],
])('finds %s by %j', async (name, searches) => {
  for (const q of searches) expect(await find(q), q).toEqual([name]);
});

it.each(['therapid', 'in1942', '1840', 'km413', 'dashed km412'])(
  'finds nothing by %j',
  async (q) => {
    expect(await find(q)).toEqual([]);
  },
);

it('never suggests a joined code or a marker as a spelling', async () => {
  expect(await suggestSpelling(em, slug, { ...NO_FILTER, q: 'xabcd' })).toEqual({
    suggestion: null,
  });
});
