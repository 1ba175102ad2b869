import { expect, it } from 'vitest';
import { changeField } from '#lib/features/convert/change-field.ts';
import { editField } from '#lib/writes/custom-fields/edit-fields.ts';
import { changeMatching, edit } from '#testing/changes.ts';
import { seedField } from '#testing/one-field.ts';
import { seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { revertItem } from './revert-item.ts';
import { undo } from './undo.ts';

const context = await testStorage();
const takeBack = ({ operationId }) => undo(context, operationId);
const retype = ({ slug }, type) => changeField(context, slug, 'f', { type });
const enter = (id, f) => edit(context, id, { custom: { f } });

it('puts no earlier value into a field whose new type it does not fit', async () => {
  const field = await seedField(context, ['heavy', '3']);
  const [first, second] = field.ids;
  const edits = [await enter(first, '5'), await enter(second, '6')];
  const retyped = await retype(field, 'number');

  expect((await takeBack(edits[0])).leftAlone).toEqual([first]);
  expect((await takeBack(edits[1])).leftAlone).toEqual([]);
  await expect(revertItem(context, { id: first }, 1)).rejects.toThrow('another type');
  expect(await field.values()).toEqual(['5', '3']);

  await takeBack(retyped);
  await takeBack(edits[0]);
  expect(await field.values()).toEqual(['heavy', '3']);
});

it('brings no item back with a value that its field no longer takes', async () => {
  const field = await seedField(context, ['heavy']);
  const away = { kind: 'move', slug: await seed(context, []) };
  const moved = await changeMatching(context, field.slug, '', away);
  await retype(field, 'number');
  expect((await takeBack(moved)).leftAlone).toEqual(field.ids);
});

it('writes a later value out as text when the type goes back, and a redo restores it', async () => {
  const field = await seedField(context, ['a, b', 'c']);
  const retyped = await retype(field, 'list');
  await enter(field.ids[1], ['c', 'd']);

  const undone = await takeBack(retyped);
  expect(await field.values()).toEqual(['a, b', 'c · d']);
  await takeBack(undone);
  expect(await field.values()).toEqual([
    ['a', 'b'],
    ['c', 'd'],
  ]);
});

it('refuses to restore a type that a later value cannot fit', async () => {
  const field = await seedField(context, ['5', '6'], { type: 'number' });
  const retyped = await retype(field, 'text');
  await enter(field.ids[0], 'heavy');
  await expect(takeBack(retyped)).rejects.toThrow('“heavy” has been entered in “F” since');
  expect(await field.fields()).toMatchObject([{ type: 'text' }]);
});

it('undoes changes of type in their order only, whatever became of the choices', async () => {
  const field = await seedField(context, ['5']);
  const [first, second] = [await retype(field, 'number'), await retype(field, 'choice')];
  await editField(context, field.slug, 'f', { label: 'F', choices: ['5', '6'] });
  await expect(takeBack(first)).rejects.toThrow('Undo that step first');
  await takeBack(second);
  await takeBack(first);
  expect(await field.fields()).toMatchObject([{ type: 'text', choices: [] }]);
});
