import { expect, it } from 'vitest';
import { LIMITS } from '#lib/basics/limits.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { idsIn } from '#testing/changes.ts';
import { list, listNames, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { previewReplace, replaceText } from './replace-text.ts';

const context = await testStorage();
const { em } = context;
const USUAL = { field: 'name', replaceWith: '', matchesCase: false, isWholeValue: false };
const FIELDS = [
  { key: 'mint', label: 'Mint', type: 'text', choices: [] },
  { key: 'page', label: 'Page', type: 'link', choices: [] },
  { key: 'weight', label: 'Weight', type: 'number', choices: [] },
];

async function replace(slug, options, selection = { filter: '', except: [] }) {
  const request = { selection, replacement: { ...USUAL, ...options } };
  const preview = await previewReplace(em, slug, request);
  return {
    preview,
    apply: (count = preview.count) => replaceText(context, slug, { ...request, count }),
  };
}
const withNames = (...names) =>
  seed(
    context,
    names.map((name) => ({ name })),
  );

it.each([
  ['Éire éire', { find: 'ÉIRE', replaceWith: 'Ireland' }, 'Ireland Ireland'],
  ['Éire éire', { find: 'éire', replaceWith: 'x', matchesCase: true }, 'Éire x'],
  ['Рим', { find: 'рим', replaceWith: 'Rome', isWholeValue: true }, 'Rome'],
  ['Рим II', { find: 'рим', replaceWith: 'Rome', isWholeValue: true }, 'Рим II'],
  ['a.c abc', { find: 'a.c', replaceWith: '\\1 \\& $&' }, '\\1 \\& $& abc'],
  ['(?i)[x]\\d+ 5', { find: '(?i)[x]\\d+', replaceWith: 'y', matchesCase: true }, 'y 5'],
  ['***=a 100%_', { find: '***=a', matchesCase: true }, '100%_'],
])('in %s, %j gives %s', async (name, options, wanted) => {
  const slug = await withNames(name);
  const { preview, apply } = await replace(slug, options);
  expect(preview.count).toBe(name === wanted ? 0 : 1);
  await apply();
  expect(await listNames(em, slug)).toEqual([wanted]);
});

it('changes thousands of items as one step, and keeps the search up to date', async () => {
  const slug = await withNames(...Array.from({ length: 2_100 }, (_, at) => `Stmap ${at}`), 'Coin');
  const { preview, apply } = await replace(slug, { find: 'stmap', replaceWith: 'Stamp' });
  expect(preview).toMatchObject({ count: 2_100, refusal: null });
  expect(preview.examples[0]).toMatchObject({ before: 'Stmap 0', after: 'Stamp 0' });
  const done = await apply();
  expect(done.summary).toBe('Replaced “stmap” with “Stamp” in “Name” of 2,100 items');
  expect(await listNames(em, slug, 'q=stamp 2099')).toEqual(['Stamp 2099']);
  await undo(context, done.operationId);
  expect(await listNames(em, slug, 'q=stamp')).toEqual([]);
});

it('keeps to the filter or the ticked items, in a custom field or the country', async () => {
  const items = [1900, 1901, 1902].map((year) => ({
    year,
    country: 'Rom',
    custom: { mint: 'Rom', weight: '5' },
  }));
  const slug = await seed(context, items, FIELDS);
  const [first, second] = await idsIn(em, slug);
  const filtered = { filter: 'year=..1901', except: [first] };
  await (await replace(slug, { field: 'custom.mint', find: 'Rom' }, filtered)).apply();
  const italy = { field: 'country', find: 'Rom', replaceWith: 'Italy' };
  await (await replace(slug, italy, { ids: [first, second] })).apply();
  expect((await list(em, slug, 'sort=id', ['countryCode', 'custom'])).items).toEqual([
    { countryCode: 'IT', custom: { mint: 'Rom', weight: '5' } },
    { countryCode: 'IT', custom: { weight: '5' } },
    { countryCode: null, custom: { mint: 'Rom', weight: '5' } },
  ]);
});

it.each([
  ['x', '', '“x”: Name is required.'],
  [`x${'y'.repeat(LIMITS.lineLength - 1)}`, 'xx', 'Name is longer than the limit of 2,000'],
])(
  'refuses a result that the field cannot hold, in the preview too',
  async (name, replaceWith, why) => {
    const slug = await withNames(...Array.from('abcdef', (letter) => `x ${letter}`), name);
    const { preview, apply } = await replace(slug, { find: 'x', replaceWith });
    expect(preview.refusal).toContain(why);
    await expect(apply()).rejects.toThrow(why);
    expect(await listNames(em, slug)).toContain('x a');
  },
);

it('refuses a broken link, a field that is no text, and a count that is no longer true', async () => {
  const slug = await seed(context, [{ custom: { page: 'https://example.test' } }], FIELDS);
  const broken = await replace(slug, { field: 'custom.page', find: 'https://' });
  await expect(broken.apply()).rejects.toThrow('Page must start with http://');
  await expect(replace(slug, { field: 'custom.weight', find: '5' })).rejects.toThrow(
    'no text field',
  );
  await expect((await replace(slug, { find: 'I' })).apply(2)).rejects.toThrow('now holds 1 item');
});
