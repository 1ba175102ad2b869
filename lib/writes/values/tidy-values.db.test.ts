import { expect, it } from 'vitest';
import { listMerges, listValues } from '#lib/reads/values/list-values.ts';
import { listSavedViews } from '#lib/reads/views/list-saved-views.ts';
import { addSavedView } from '#lib/writes/saved-views/edit-saved-views.ts';
import { restoreItem, trashItem } from '#lib/writes/trash/trash-item.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { seedField } from '#testing/one-field.ts';
import { testStorage } from '#testing/test-storage.ts';
import { deleteValues, renameValues } from './tidy-values.ts';

const context = await testStorage();
const { em } = context;
const field = 'custom.f';

async function counts(slug, name, search = '') {
  const { entries } = await listValues(em, slug, { field: name, search });
  return entries.map(({ value, count }) => `${value} ${count}`);
}

it('lists, proposes and merges the spellings of a text, in the trash too', async () => {
  const text = await seedField(context, ['Silver', 'silver ', 'Silver', 'Électrum', 'silver ']);
  const { slug, ids } = text;
  await trashItem(context, ids[4]);
  expect(await counts(slug, field)).toEqual(['Silver 2', 'silver  1', 'Électrum 1']);
  expect(await counts(slug, field, 'ELEC')).toEqual(['Électrum 1']);
  expect((await listMerges(em, slug, { field })).entries).toMatchObject([
    { reason: 'spelling', values: [{ value: 'Silver' }, { value: 'silver ' }] },
  ]);

  const done = await renameValues(context, slug, { field, from: ['silver '], to: 'Silver' });
  expect(done.summary).toBe('Changed “silver ” to “Silver” in “F” on 2 items');
  await restoreItem(context, ids[4]);
  expect(await counts(slug, field)).toEqual(['Silver 4', 'Électrum 1']);
});

it('takes the choices and the saved views along, and back', async () => {
  const choices = ['F', 'Very fine', 'vf', 'XF'];
  const choice = await seedField(context, ['Very fine', 'vf'], { type: 'choice', choices });
  const { slug } = choice;
  await addSavedView(context, slug, 'Good', 'custom.f=Very+fine&custom.f=XF');
  const state = async () => [
    await choice.values(),
    (await choice.fields())[0].choices,
    (await listSavedViews(em, slug))[0].query,
  ];
  const start = await state();

  const done = await renameValues(context, slug, { field, from: ['Very fine'], to: 'VF' });
  expect(await state()).toEqual([['VF', 'VF'], ['F', 'VF', 'XF'], 'custom.f=VF&custom.f=XF']);
  await undo(context, done.operationId);
  expect(await state()).toEqual(start);

  await deleteValues(context, slug, { field, from: ['vf'] });
  expect(await state()).toEqual([['Very fine', null], ['F', 'Very fine', 'XF'], start[2]]);
});

it('keeps a list in order and without repeats, and clears one that is left empty', async () => {
  const list = await seedField(context, [['Ag', 'Denar', 'Silber'], ['Ag']], { type: 'list' });
  expect(await counts(list.slug, field)).toEqual(['Ag 2', 'Denar 1', 'Silber 1']);
  await renameValues(context, list.slug, { field, from: ['Ag'], to: 'Silber' });
  expect(await list.values()).toEqual([['Silber', 'Denar'], ['Silber']]);
  await deleteValues(context, list.slug, { field, from: ['Silber'] });
  expect(await list.values()).toEqual([['Denar'], null]);
});

it.each(['country', 'topic', 'summary'])('deletes a %s as one step', async (name) => {
  const items = ['Peru', 'Peru', 'Chad'].map((x) => ({ country: x, topics: [x], summary: x }));
  const { slug } = await seedField(context, [null, null, null], {}, items);
  const done = await deleteValues(context, slug, { field: name, from: ['Peru'] });
  expect(await counts(slug, name)).toEqual(['Chad 1']);
  await undo(context, done.operationId);
  expect(await counts(slug, name)).toEqual(['Peru 2', 'Chad 1']);
});

it('refuses a field that holds no words, and a value that no item has', async () => {
  const { slug } = await seedField(context, ['5'], { type: 'number' });
  const renaming = { field, from: ['5'], to: 'five' };
  await expect(renameValues(context, slug, renaming)).rejects.toThrow('is a number field');
  const absent = { field: 'summary', from: ['None'] };
  await expect(deleteValues(context, slug, absent)).rejects.toThrow('No item has the value');
});
