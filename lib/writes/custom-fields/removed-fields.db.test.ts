import { describe, expect, it } from 'vitest';
import { LIMITS } from '#lib/basics/limits.ts';
import { importDestination } from '#lib/features/import/store/import-destination.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import { STARTER_SETS } from '#lib/fields/custom/starter-sets.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { changeMany } from '#lib/writes/bulk/change-many.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { importContent } from '#testing/import-files.ts';
import { list, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { addFields, editField, removeField } from './edit-fields.ts';

const context = await testStorage();
const { em } = context;

const field = (key, label, type) => ({ key, label, type, choices: [] });
const shown = async (slug) =>
  (await getCollection(em, slug)).customFields.map(({ label, type }) => `${label}: ${type}`);
const values = async (slug) =>
  (await list(em, slug, 'sort=id', ['custom'])).items.map(({ custom }) => custom);

async function importInto(slug, csv, key = undefined) {
  const { source } = await importContent(csv, {}, await importDestination(em, slug));
  return storeImport(context, { slug, name: slug, key }, source, { onWarning() {} });
}

/** A collection whose number field "Box" has been removed, with one item that has a value in it. */
async function withRemovedBox() {
  const items = [{ name: 'Old', custom: { box: '7' } }];
  const slug = await seed(context, items, [field('box', 'Box', 'number')]);
  return { slug, removal: await removeField(context, slug, 'box') };
}
const addTextBox = (slug) => addFields(context, slug, [field('', 'Box', 'text')]);

describe('an import', () => {
  it.each(['Box', 'box', 'custom.box'])('reads %s into the field on show', async (header) => {
    const { slug } = await withRemovedBox();
    await addTextBox(slug);
    await importInto(slug, `Title,${header}\nNew,12`);
    expect(await shown(slug)).toEqual(['Box: text']);
    expect(await values(slug)).toEqual([{}, { box_2: '12' }]);
  });

  it('brings a removed field back if the column is of its type', async () => {
    const { slug } = await withRemovedBox();
    await importInto(slug, 'Title,Box\nNew,12');
    expect(await values(slug)).toEqual([{ box: '7' }, { box: '12' }]);
  });

  it('makes a new field for a column of another type', async () => {
    const { slug } = await withRemovedBox();
    await importInto(slug, 'Title,Box\nNew,0012');
    expect(await shown(slug)).toEqual(['Box: text']);
    expect(await values(slug)).toEqual([{}, { box_2: '0012' }]);
  });

  it('neither brings back nor clears a removed field for an empty column', async () => {
    const { slug, removal } = await withRemovedBox();
    await importInto(slug, 'Title,Box\nOld,', 'name');
    expect(await shown(slug)).toEqual([]);
    await undo(context, removal.operationId);
    expect(await values(slug)).toEqual([{ box: '7' }]);
  });

  it('prefers a built-in field to a removed one', async () => {
    const slug = await seed(context, [], [field('country', 'Country', 'text')]);
    await removeField(context, slug, 'country');
    await importInto(slug, 'Title,Country\nNew,Peru');
    expect((await list(em, slug, '', ['country'])).items).toEqual([{ country: 'Peru' }]);
  });

  it('does not count removed fields towards the limit', async () => {
    const all = Array.from({ length: LIMITS.customFields }, (_, at) =>
      field(`f${at}`, `F${at}`, 'text'),
    );
    const slug = await seed(context, [], all);
    await removeField(context, slug, 'f0');
    await importInto(slug, 'Title,Box\nNew,12');
    expect(await values(slug)).toEqual([{ box: '12' }]);
  });
});

describe('an undo', () => {
  it('does not bring a field back beside one that has taken its label', async () => {
    const { slug, removal } = await withRemovedBox();
    await addTextBox(slug);
    await expect(undo(context, removal.operationId)).rejects.toThrow('“Box”');
    expect(await shown(slug)).toEqual(['Box: text']);

    await editField(context, slug, 'box_2', { label: 'Crate', choices: [] });
    await undo(context, removal.operationId);
    expect(await shown(slug)).toEqual(['Box: number', 'Crate: text']);
  });

  it('does not give a field back a label that has been taken', async () => {
    const slug = await seed(context, [], [field('box', 'Box', 'number')]);
    const renaming = await editField(context, slug, 'box', { label: 'Crate', choices: [] });
    await addTextBox(slug);
    await expect(undo(context, renaming.operationId)).rejects.toThrow('“Box”');
  });
});

it('a move gives the field on show, and not a removed namesake, the field there', async () => {
  const fields = [field('box', 'Box', 'text'), field('crate', 'Crate', 'text')];
  const from = await seed(context, [{ custom: { box: 'hidden', crate: 'shown' } }], fields);
  await removeField(context, from, 'box');
  await editField(context, from, 'crate', { label: 'Box', choices: [] });
  const to = await seed(context, [], [field('box', 'Box', 'text')]);

  const ids = (await list(em, from, '', ['id'])).items.map(({ id }) => id);
  const change = { kind: 'move', slug: to };
  await changeMany(context, from, { selection: { ids }, count: 1, change });
  expect(await shown(to)).toEqual(['Box: text']);
  expect(await values(to)).toEqual([{ box: 'shown' }]);
});

it('a starter set does not bring a field back beside one that has taken its label', async () => {
  const slug = await seed(context, [], [field('pages', 'Pages', 'number')]);
  await removeField(context, slug, 'pages');
  await addFields(context, slug, [field('', 'Pages', 'text')]);
  await expect(addFields(context, slug, STARTER_SETS.Books)).rejects.toThrow('"Pages"');
  expect(await shown(slug)).toEqual(['Pages: text']);
});
