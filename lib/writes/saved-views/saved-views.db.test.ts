import { expect, it } from 'vitest';
import { LIMITS } from '#lib/basics/limits.ts';
import { listSavedViews } from '#lib/reads/views/list-saved-views.ts';
import { renameTerms } from '#lib/writes/terms/rename-terms.ts';
import { findUnusedTerms } from '#lib/writes/terms/view-terms.ts';
import { trashItem } from '#lib/writes/trash/trash-item.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { list, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import {
  addSavedView,
  deleteSavedView,
  renameSavedView,
  updateSavedView,
} from './edit-saved-views.ts';

const context = await testStorage();
const { em } = context;

const ITEMS = [
  { name: 'Cérès', country: 'France', topics: ['Classics'] },
  { name: 'Black One', country: 'Bavaria', topics: ['Numerals'] },
];

async function withView(query) {
  const slug = await seed(context, ITEMS);
  const saved = await addSavedView(context, slug, 'Mine', query);
  const [{ id }] = await listSavedViews(em, slug);
  return { slug, id, saved };
}

async function shown(slug) {
  return (await listSavedViews(em, slug)).map(({ name, query }) => `${name}: ${query}`);
}

it('keeps a name that looks like SQL as text', async () => {
  const slug = await seed(context, []);
  const name = String.raw`it's \' ? ?? \? $1`;
  await addSavedView(context, slug, name, '');
  expect(await listSavedViews(em, slug)).toMatchObject([{ name }]);
});

it('lists a collection’s own views in natural order, each as its address would be', async () => {
  const { slug } = await withView('display=gallery&sort=name&q=cérès');
  await addSavedView(context, slug, ' Box 10 ', '');
  await addSavedView(context, slug, 'box 2', 'sort=-year&columns=name:200');
  await withView('country=Elsewhere');
  expect(await shown(slug)).toEqual([
    'box 2: sort=-year&columns=name%3A200',
    'Box 10: ',
    'Mine: q=c%C3%A9r%C3%A8s&sort=name&display=gallery',
  ]);
});

it('renames, updates and deletes a view, and undoes each step', async () => {
  const { slug, id, saved } = await withView('country=France');
  const renamed = await renameSavedView(context, slug, id, 'MINE');
  const updated = await updateSavedView(context, slug, id, 'year=1849');
  const deleted = await deleteSavedView(context, slug, id);
  expect(await shown(slug)).toEqual([]);
  for (const [{ operationId }, before] of [
    [deleted, ['MINE: year=1849']],
    [updated, ['MINE: country=France']],
    [renamed, ['Mine: country=France']],
    [saved, []],
  ]) {
    await undo(context, operationId);
    expect(await shown(slug)).toEqual(before);
  }
});

it.each([
  ['a blank name', ' ', '', 'name must not be empty'],
  ['a name that is taken', 'mine', '', 'name is taken by another view'],
  ['a long name', 'n'.repeat(201), '', 'limit of 200 characters'],
  ['an unknown layout', 'New', 'display=wall', '"display" must be one of table, gallery'],
  ['what is no part of a view', 'New', 'item=7', 'There is no parameter "item"'],
  ['a long address', 'New', `topic=${'é'.repeat(1_500)}`, 'limit of 8,000 characters'],
])('refuses %s', async (_, name, query, reason) => {
  const { slug } = await withView('');
  await expect(addSavedView(context, slug, name, query)).rejects.toThrow(reason);
  expect(await shown(slug)).toEqual(['Mine: ']);
});

it('gives a name to just one of two who want it at once', async () => {
  const slug = await seed(context, ITEMS);
  const save = () => addSavedView({ ...context, em: em.fork() }, slug, 'Ours', '');
  await Promise.allSettled([save(), save()]);
  expect(await shown(slug)).toEqual(['Ours: ']);
});

it('refuses one view more than the limit', async () => {
  const { slug, id } = await withView('');
  await context.pool.query(
    `insert into saved_view (collection_id, name, query)
     select collection_id, number, '' from saved_view, generate_series(2, $2) as number where id = $1`,
    [id, LIMITS.savedViews],
  );
  await expect(addSavedView(context, slug, 'More', '')).rejects.toThrow('at most 100');
});

it('does not reach a view through another collection', async () => {
  const [{ id }, other] = [await withView(''), await withView('')];
  await expect(deleteSavedView(context, other.slug, id)).rejects.toMatchObject({
    kind: 'not-found',
  });
});

it('follows a merge of topics, and its undoing', async () => {
  const { slug } = await withView('country=Classics&topic=classics&topic=Numerals');
  const merging = { kind: 'topic', from: ['Classics', 'Numerals'], to: 'Early' };
  const { operationId } = await renameTerms(context, slug, merging);
  expect(await shown(slug)).toEqual(['Mine: country=Classics&topic=Early']);
  await undo(context, operationId);
  expect(await shown(slug)).toEqual(['Mine: country=Classics&topic=classics&topic=Numerals']);
});

it('names the countries and topics that no item has any more', async () => {
  const { slug, id } = await withView('country=france&country=Bavaria&topic=Numerals');
  expect(await findUnusedTerms(em, slug, id)).toEqual([]);
  const { items } = await list(em, slug, 'country=Bavaria', ['id']);
  await trashItem(context, items[0].id);
  expect(await findUnusedTerms(em, slug, id)).toEqual([
    { kind: 'country', name: 'Bavaria' },
    { kind: 'topic', name: 'Numerals' },
  ]);
});
