import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import { DRAFT_FIELDS } from '#lib/fields/item/item-draft.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { addFields, removeField } from '#lib/writes/custom-fields/edit-fields.ts';
import { addImage } from '#lib/writes/editing/edit-images.ts';
import { listOperations } from '#lib/writes/history/list-operations.ts';
import { renameTerms } from '#lib/writes/terms/rename-terms.ts';
import { trashItem } from '#lib/writes/trash/trash-item.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { changeMatching, edit, idsIn } from '#testing/changes.ts';
import { listNames, plainImage, seed, sourceOf } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { destroyAllTrashed } from '#testing/trash.ts';

const CUSTOM_FIELDS = [
  { key: 'weight', label: 'weight', type: 'number', choices: [] },
  { key: 'note', label: 'note', type: 'text', choices: [] },
];

const context = await testStorage();
const { em } = context;
const stored = (id) => getItem(em, { id }, DRAFT_FIELDS);
const takeBack = ({ operationId }) => undo(context, operationId);
const euros = (amount) => ({ amount, currency: 'EUR' });

async function itemWith(values) {
  const slug = await seed(context, [values], CUSTOM_FIELDS);
  return { slug, id: (await idsIn(em, slug))[0] };
}

function importInto(slug, rows, fields, key = undefined) {
  const source = { ...sourceOf(rows, CUSTOM_FIELDS), fields };
  return storeImport(context, { slug, name: slug, key }, source, { onWarning() {} });
}

describe('an undo', () => {
  it('is stopped by a later change of the same field, and by no other', async () => {
    const setters = {
      name: (step) => ({ name: `Name ${step}` }),
      country: (step) => ({ country: `Land ${step}` }),
      topics: (step) => ({ topics: [`Topic ${step}`] }),
      price: (step) => ({ price: euros(`${step}.00`) }),
      date: (step) => ({ year: 1800 + step }),
      weight: (step) => ({ custom: { weight: String(step) } }),
      note: (step) => ({ custom: { note: `Note ${step}` } }),
    };
    const fields = fc.subarray(Object.keys(setters), { minLength: 1, maxLength: 3 });
    const merged = (...parts) =>
      parts.reduce((all, part) => ({ ...all, ...part, custom: { ...all.custom, ...part.custom } }));
    const values = (names, step) => merged(...names.map((name) => setters[name](step)));
    const outcomes = new Set();

    const property = fc.asyncProperty(fields, fields, async (first, second) => {
      const { id } = await itemWith({ custom: { note: 'Old' } });
      const start = await stored(id);
      const done = await edit(context, id, values(first, 1));
      await edit(context, id, values(second, 2));
      const edited = await stored(id);

      const clashes = first.some((name) => second.includes(name));
      outcomes.add(clashes);
      expect((await takeBack(done)).leftAlone).toEqual(clashes ? [id] : []);
      expect(await stored(id)).toEqual(clashes ? edited : merged(start, values(second, 2)));
    });
    await fc.assert(property, { numRuns: 25 });
    expect(outcomes.size).toBe(2);
  });

  it('passes a renamed country, other columns imported, a new picture and the trash', async () => {
    const { slug, id } = await itemWith({ reference: 'R', country: 'Frnace', price: euros('1') });
    const priced = await changeMatching(context, slug, '', {
      kind: 'set',
      values: { price: euros('2'), custom: { weight: '5' } },
    });
    await renameTerms(context, slug, { kind: 'country', from: ['Frnace'], to: 'France' });
    const row = { reference: 'R', custom: { note: 'Imported' } };
    await importInto(slug, [row], ['reference', 'custom.note'], 'reference');
    await addImage(context, id, await plainImage().png().toBuffer(), 'a.png');
    const trashed = await trashItem(context, id);

    expect((await takeBack(priced)).leftAlone).toEqual([]);
    await takeBack(trashed);
    const { price, country, custom } = await stored(id);
    expect([price, country, custom]).toEqual([euros('1.00'), 'France', { note: 'Imported' }]);
  });

  it.each([
    [
      'a price',
      { price: euros('1') },
      { price: euros('2') },
      { price: { amount: '2', currency: 'JPY' } },
    ],
    ['a date', { year: 1900 }, { year: 1840 }, { yearEnd: 1850 }],
  ])('never puts back half of %s', async (_, start, first, second) => {
    const { id } = await itemWith(start);
    const done = await edit(context, id, first);
    await edit(context, id, second);
    expect((await takeBack(done)).leftAlone).toEqual([id]);
  });

  it('never gives an item a country of another collection', async () => {
    const { slug, id } = await itemWith({ country: 'France' });
    const cleared = await edit(context, id, { country: null });
    const other = await seed(context, []);
    const moved = await changeMatching(context, slug, '', { kind: 'move', slug: other });
    expect((await takeBack(cleared)).leftAlone).toEqual([id]);
    await edit(context, id, { country: 'Italy' });
    expect((await takeBack(moved)).leftAlone).toEqual([id]);
  });

  it('has nothing to object to when the old value has been typed in again', async () => {
    const { id } = await itemWith({ name: 'Old' });
    const done = await edit(context, id, { name: 'New' });
    await edit(context, id, { name: 'Old' });
    expect(await takeBack(done)).toMatchObject({ leftAlone: [], summary: 'Undid: Edited “New”' });
  });

  it('of an import passes a renaming and a later import, and spares what was edited by hand', async () => {
    const slug = await seed(context, []);
    const rows = ['A', 'B', 'C'].map((name) => ({ name, country: 'Frnace' }));
    const imported = await importInto(slug, rows, ['name', 'country']);
    const [, , c] = await idsIn(em, slug);
    await renameTerms(context, slug, { kind: 'country', from: ['Frnace'], to: 'France' });
    await importInto(slug, [{ name: 'B', summary: 'More' }], ['name', 'summary'], 'name');
    await edit(context, c, { summary: 'By hand' });

    expect((await takeBack(imported)).leftAlone).toEqual([c]);
    expect(await listNames(em, slug)).toEqual(['C']);
  });

  it('hides a revived field again, though its items have been edited in other fields', async () => {
    const { slug, id } = await itemWith({ custom: { note: 'Kept' } });
    await removeField(context, slug, 'note');
    const field = CUSTOM_FIELDS.find(({ key }) => key === 'note');
    const revived = await addFields(context, slug, [field]);
    await edit(context, id, { summary: 'Other' });
    await takeBack(revived);
    expect((await getCollection(em, slug)).customFields).not.toContainEqual(field);
  });

  it('says so if its items have been destroyed', async () => {
    const trashed = await trashItem(context, (await itemWith({})).id);
    await destroyAllTrashed(context);
    await expect(takeBack(trashed)).rejects.toThrow('deleted for good');
  });
});

describe('a redo', () => {
  it('is a step that can be undone in its turn', async () => {
    const { slug, id } = await itemWith({ name: 'Old' });
    const undone = await takeBack(await edit(context, id, { name: 'New' }));
    const redone = await takeBack(undone);
    expect([undone.isUndo, redone.isUndo, (await stored(id)).name]).toEqual([
      true,
      undefined,
      'New',
    ]);
    await expect(takeBack(undone)).rejects.toThrow('already been redone');
    await takeBack(redone);

    expect((await stored(id)).name).toBe('Old');
    expect((await listOperations(em, slug, null)).operations.slice(0, 4)).toMatchObject([
      { summary: 'Undid: Edited “New”', status: 'undo' },
      { summary: 'Redid: Edited “New”', status: 'undone' },
      { summary: 'Undid: Edited “New”', status: 'undone' },
      { summary: 'Edited “New”', status: 'undone' },
    ]);
  });

  it('leaves alone a field that has been edited since the undo', async () => {
    const { id } = await itemWith({ name: 'Old' });
    const undone = await takeBack(await edit(context, id, { name: 'New' }));
    await edit(context, id, { name: 'Newer' });
    expect((await takeBack(undone)).summary).toBe(
      'Could not redo: Edited “New”. Left 1 item alone, edited since: “Newer”. ' +
        'Undo the later step that changed the same field first',
    );
  });

  it('brings back an import with the collection and fields that it made', async () => {
    const imported = await importInto('redone', [{ custom: { note: 'Here' } }], ['custom.note']);
    await takeBack(await takeBack(imported));
    expect((await stored((await idsIn(em, 'redone'))[0])).custom).toEqual({ note: 'Here' });
  });
});
