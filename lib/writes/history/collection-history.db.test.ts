import { expect, it } from 'vitest';
import { editCollection } from '#lib/writes/collections/edit-collection.ts';
import { editField } from '#lib/writes/custom-fields/edit-fields.ts';
import { changeMatching, edit, idsIn } from '#testing/changes.ts';
import { seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { destroyAllTrashed } from '#testing/trash.ts';
import { collectionHistory, furtherStepItems } from './collection-history.ts';

const CUSTOM_FIELDS = [
  { key: 'weight', label: 'weight', type: 'number', choices: [] },
  { key: 'note', label: 'note', type: 'text', choices: [] },
];

const context = await testStorage();
const stepsOf = async (slug, reader = {}) =>
  (await collectionHistory({ ...context, ...reader }, slug, null)).steps;

it('says what each step changed, in the values of its own time', async () => {
  const price = { amount: '45', currency: 'EUR' };
  const slug = await seed(context, [{ name: 'Cérès', price }], CUSTOM_FIELDS);
  const [id] = await idsIn(context.em, slug);
  await edit(context, id, { price: { amount: '50' }, custom: { note: 'Thin' } });
  await edit(context, id, { price: { amount: '50', currency: 'GBP' }, country: 'France' });

  expect((await stepsOf(slug)).map(({ items }) => items)).toEqual(
    [
      [
        { field: 'country', before: null, after: 'France' },
        { field: 'price', before: '50.00 EUR', after: '50.00 GBP' },
      ],
      [
        { field: 'price', before: '45.00 EUR', after: '50.00 EUR' },
        { field: 'custom.note', before: null, after: 'Thin' },
      ],
      [],
    ].map((changes) => [{ id, name: 'Cérès', changes }]),
  );
});

it('cuts long texts down to where they differ', async () => {
  const [start, end] = ['a'.repeat(500), 'z'.repeat(500)];
  const slug = await seed(context, [{ description: `${start}old${end}` }]);
  await edit(context, (await idsIn(context.em, slug))[0], { description: `${start}new${end}` });
  const [{ before, after }] = (await stepsOf(slug))[0].items[0].changes;
  expect(before).toMatch(/^…a{30}oldz{87}…$/);
  expect(after).toMatch(/^…a{30}newz{87}…$/);
});

it('gives every item of a large step, a few at a time', async () => {
  const slug = await seed(context, Array(40).fill({}));
  const ids = await idsIn(context.em, slug);
  await changeMatching(context, slug, '', { kind: 'trash' });
  const steps = await stepsOf(slug);
  expect(steps).toHaveLength(2);
  for (const step of steps) {
    const pages = [step];
    while (pages.at(-1).next)
      pages.push(await furtherStepItems(context, step.id, pages.at(-1).next));
    expect(pages.map(({ items }) => items.length)).toEqual([3, 25, 12]);
    expect(pages.flatMap(({ items }) => items.map(({ id }) => id))).toEqual(ids);
  }
});

it('says how settings changed, and offers each reader only the undo that they may use', async () => {
  const slug = await seed(context, [], CUSTOM_FIELDS);
  await editCollection(context, slug, { name: slug, currency: 'CHF' });
  await editField(context, slug, 'weight', { label: 'Mass', choices: [] });

  expect((await stepsOf(slug)).map(({ settings }) => settings)).toEqual([
    [{ field: 'Label of “Mass”', before: 'weight', after: 'Mass' }],
    [{ field: 'Currency', before: 'EUR', after: 'CHF' }],
    [],
  ]);
  const offered = async (role) =>
    (await stepsOf(slug, { role, actor: 'Another' })).map(({ canUndo }) => canUndo);
  expect(await offered('owner')).toEqual([true, true, true]);
  expect(await offered('editor')).toEqual([true, false, false]);
  expect(await offered('viewer')).toEqual([false, false, false]);
});

it('offers no undo of a step whose items have been deleted for good', async () => {
  const slug = await seed(context, [{}]);
  await changeMatching(context, slug, '', { kind: 'trash' });
  await destroyAllTrashed(context);
  expect((await stepsOf(slug))[0]).toMatchObject({ canUndo: false, items: [] });
});
