import { describe, expect, it } from 'vitest';
import { emptyTrash } from '#lib/features/empty-trash/empty-trash.ts';
import { reviewTrash } from '#lib/features/empty-trash/review-trash.ts';
import { STARTER_SETS } from '#lib/fields/custom/starter-sets.ts';
import { DETAIL_FIELDS } from '#lib/fields/item/projections.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { suggestTerms } from '#lib/reads/facets/suggest-terms.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { changeMany } from '#lib/writes/bulk/change-many.ts';
import {
  createCollection,
  restoreCollection,
  trashCollection,
} from '#lib/writes/collections/edit-collection.ts';
import { addFields, editField, removeField } from '#lib/writes/custom-fields/edit-fields.ts';
import { itemHistory } from '#lib/writes/history/item-history.ts';
import { listTrash } from '#lib/writes/trash/list-trash.ts';
import { restoreItem, trashItem } from '#lib/writes/trash/trash-item.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { CUSTOM_FIELDS } from '#testing/browse-model.ts';
import { listNames, plainImage, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { destroyAllTrashed } from '#testing/trash.ts';
import { addImage, arrangeImages } from './edit-images.ts';
import { addItem, duplicateItem, updateItem } from './edit-item.ts';

const context = await testStorage();
const { em, files, pool } = context;
const fields = [
  ...CUSTOM_FIELDS,
  { key: 'page', label: 'Page', type: 'link', choices: [] },
  { key: 'constructor', label: 'Constructor', type: 'text', choices: [] },
];
const slug = await seed(context, [], fields);
const detail = (id) => getItem(em, { id }, DETAIL_FIELDS);
const add = async (values, into = slug) =>
  detail((await addItem(context, into, { name: 'Item', ...values })).id);

const moveItem = (id, from, to) =>
  changeMany(context, from, {
    selection: { ids: [id] },
    count: 1,
    change: { kind: 'move', slug: to },
  });

describe('a write', () => {
  it('does not take a topic’s spelling from an attempt to remove it', async () => {
    const { id } = await add({});
    const change = { kind: 'topics', add: [], remove: ['LIGHTHOUSES'] };
    await changeMany(context, slug, { selection: { ids: [id] }, count: 1, change });
    expect((await add({ topics: ['Lighthouses'] })).topics).toEqual(['Lighthouses']);
  });

  it.each([
    [{ dateText: 'c.1801–10' }, { dateText: 'c.1801–10', year: 1801, yearEnd: 1810 }],
    [{ dateText: '1840' }, { dateText: null, year: 1840 }],
    [
      { dateText: 'AH 1384', year: 1965 },
      { dateText: 'AH 1384', year: 1965, yearEnd: null },
    ],
    [
      { summary: '  ', reference: ' 00412 ' },
      { summary: null, reference: '00412' },
    ],
    [{ topics: ['Sea', ' sea', ''] }, { topics: ['Sea'] }],
    [{ price: { amount: 12.5 } }, { price: { amount: '12.50', currency: 'EUR' } }],
    [
      { custom: { grade: 'vf', weight: 5.9, mint: null } },
      { custom: { grade: 'VF', weight: '5.9' } },
    ],
  ])('stores %j as %j', async (given, stored) => {
    expect(await add(given)).toMatchObject(stored);
  });

  it.each([
    [{ name: ' ' }, 'name'],
    [{ name: 'a\0' }, 'name'],
    [{ summary: 'x'.repeat(2_001) }, 'summary'],
    [{ year: 0 }, 'year'],
    [{ year: 1900, yearEnd: 1800 }, 'yearEnd'],
    [{ quantity: 1.5 }, 'quantity'],
    [{ price: { amount: '1.00001' } }, 'price'],
    [{ price: { amount: '1', currency: 'EURO' } }, 'price'],
    [{ topics: Array.from({ length: 501 }, (_, at) => `T${at}`) }, 'topics'],
    [{ custom: { grade: 'Superb' } }, 'custom.grade'],
    [{ custom: { bought: '2021-02-30' } }, 'custom.bought'],
    [{ custom: { page: 'javascript:alert(1)' } }, 'custom.page'],
    [{ custom: { colour: 'red' } }, 'custom'],
  ])('%#: is refused, naming its field, for a new item and a stored one', async (given, field) => {
    const refusal = { kind: 'invalid', fields: { [field]: expect.any(String) } };
    await expect(add(given)).rejects.toMatchObject(refusal);
    await expect(updateItem(context, await add({}), given)).rejects.toMatchObject(refusal);
  });

  it('keeps the item’s own currency, and a choice that its field no longer offers', async () => {
    const own = await seed(context, [], CUSTOM_FIELDS);
    const item = await add(
      { price: { amount: '5', currency: 'GBP' }, custom: { grade: 'VF' } },
      own,
    );
    await editField(context, own, 'grade', { label: 'Grade', choices: ['F'] });
    await updateItem(context, item, { price: { amount: '6' }, custom: item.custom });
    expect(await detail(item.id)).toMatchObject({
      price: { amount: '6.00', currency: 'GBP' },
      custom: { grade: 'VF' },
    });
  });

  it('changes only what it names, and makes no version if that changes nothing', async () => {
    const item = await add({
      summary: 'Kept',
      price: { amount: '5' },
      custom: { grade: 'F', mint: true },
    });
    const same = await updateItem(context, item, { price: { amount: '5.000' } });
    expect(same.operationId).toBeNull();
    await updateItem(context, item, { custom: { mint: null, constructor: 'Brunel' } });
    expect(await detail(item.id)).toEqual({
      ...item,
      version: 2,
      custom: { grade: 'F', constructor: 'Brunel' },
    });
  });
});

describe('twenty writers at once', () => {
  const twenty = (write) => Promise.allSettled(Array.from({ length: 20 }, (_, at) => write(at)));

  it('on one version of an item have one winner, and the rest are told', async () => {
    const item = await add({});
    const results = await twenty((at) => updateItem(context, item, { quantity: at + 2 }));
    const winner = results.findIndex(({ status }) => status === 'fulfilled');
    expect(results.filter(({ reason }) => reason?.kind === 'conflict')).toHaveLength(19);
    expect(await detail(item.id)).toMatchObject({ version: 2, quantity: winner + 2 });
  });

  it('on the same new topics make each once', async () => {
    const results = await twenty((at) =>
      addItem(context, slug, {
        name: 'Raced',
        topics: at % 2 ? ['Hare', 'Tortoise'] : ['TORTOISE', 'hare'],
      }),
    );
    expect(results.filter(({ status }) => status === 'rejected')).toEqual([]);
    expect(await listNames(em, slug, 'topic=hare&topic=tortoise')).toHaveLength(20);
    expect(await suggestTerms(em, slug, { kind: 'topic', search: 'tort' })).toHaveLength(1);
  });
});

describe('custom fields', () => {
  it('keep their values through a renaming, a removal and a return', async () => {
    const own = await seed(context, [], CUSTOM_FIELDS);
    const { id } = await add({ custom: { grade: 'VF' } }, own);
    await editField(context, own, 'grade', { label: 'Condition', choices: ['F'] });
    await removeField(context, own, 'grade');
    expect((await detail(id)).custom).toEqual({});
    expect(await listNames(em, own, 'q=vf')).toEqual([]);

    await addFields(context, own, [{ label: 'Grade', type: 'number', choices: [] }]);
    await addFields(context, own, [{ label: 'condition', type: 'choice', choices: [] }]);
    expect((await detail(id)).custom).toEqual({ grade: 'VF' });
    expect(await listNames(em, own, 'q=vf')).toEqual(['Item']);
    expect((await getCollection(em, own)).customFields.at(-1).key).toBe('grade_2');
  });

  it('do not come back under a label that another field has taken', async () => {
    const own = await seed(context, [], CUSTOM_FIELDS);
    await removeField(context, own, 'grade');
    await addFields(context, own, [{ label: 'Grade', type: 'text', choices: [] }]);
    await expect(
      addFields(context, own, [{ label: 'Grade', type: 'choice', choices: [] }]),
    ).rejects.toThrow('already that of another field');
  });

  it('come in starter sets that can all share one collection', async () => {
    const own = await seed(context, []);
    for (const set of Object.values(STARTER_SETS)) await addFields(context, own, set);
    const labels = Object.values(STARTER_SETS).flatMap((set) => set.map(({ label }) => label));
    expect((await getCollection(em, own)).customFields.map(({ label }) => label)).toEqual([
      ...new Set(labels),
    ]);
  });
});

describe('a bulk change', () => {
  it('is refused if the selection is no longer the size that was shown', async () => {
    const own = await seed(context, [{ name: 'A' }, { name: 'B' }]);
    const request = { selection: { filter: '', except: [] }, count: 1, change: { kind: 'trash' } };
    await expect(changeMany(context, own, request)).rejects.toThrow('now holds 2 items');
    expect(await listNames(em, own)).toEqual(['A', 'B']);
  });

  it('changes nothing if one item would pass a limit', async () => {
    const full = Array.from({ length: 500 }, (_, at) => `T${at}`);
    const own = await seed(context, [{ name: 'Bare' }, { name: 'Full', topics: full }]);
    const change = { kind: 'topics', add: ['More'], remove: [] };
    const request = { selection: { filter: '', except: [] }, count: 2, change };
    await expect(changeMany(context, own, request)).rejects.toThrow('“Full” would have more than');
    expect(await listNames(em, own, 'topic=More')).toEqual([]);
  });

  it('files moved values under the field of the same label, in its spelling', async () => {
    const paid = (label) => ({ key: 'paid', label, type: 'number', choices: [] });
    const grade = (key, choice) => ({ key, label: 'Grade', type: 'choice', choices: [choice] });
    const from = await seed(context, [], [paid('Paid (€)'), grade('grade', 'vf')]);
    const to = await seed(context, [], [paid('Paid ($)'), grade('grade_2', 'VF')]);
    const { id } = await add({ custom: { paid: '5', grade: 'vf' } }, from);
    await moveItem(id, from, to);
    expect((await detail(id)).custom).toEqual({ paid_2: '5', grade_2: 'VF' });
    expect((await getCollection(em, to)).customFields.at(-1)).toMatchObject({
      key: 'paid_2',
      label: 'Paid (€)',
    });
  });

  it('moves items with their terms and fields, unless a field’s type differs there', async () => {
    const item = await add({ country: 'Peru', topics: ['Llamas'], custom: { weight: '2' } });
    const move = (to) => moveItem(item.id, slug, to);
    const clashing = await seed(
      context,
      [],
      [{ key: 'weight', label: 'Weight', type: 'text', choices: [] }],
    );
    await expect(move(clashing)).rejects.toThrow('“Weight” is of the type text');
    const empty = await seed(context, []);
    await move(empty);
    expect(await listNames(em, empty, 'country=Peru&topic=Llamas&custom.weight=1..3')).toEqual([
      'Item',
    ]);
  });
});

describe('collections', () => {
  it('get a free slug from their name, and refuse one that is taken', async () => {
    const create = async (given) => (await createCollection(context, given)).slug;
    expect(await create({ name: 'Münzen & Medaillen' })).toBe('munzen-medaillen');
    expect(await create({ name: 'Münzen, Medaillen' })).toBe('munzen-medaillen-2');
    await expect(create({ name: 'X', slug: 'munzen-medaillen' })).rejects.toMatchObject({
      kind: 'conflict',
    });
  });

  it('keep their slug in the trash, even when empty', async () => {
    const own = await seed(context, []);
    await trashCollection(context, own);
    await expect(createCollection(context, { name: 'X', slug: own })).rejects.toThrow(
      'is in the trash',
    );
  });

  it('come back from the trash with their items', async () => {
    const own = await seed(context, [{ name: 'Kept' }]);
    await trashCollection(context, own);
    await expect(listNames(em, own)).rejects.toThrow('no collection');
    await restoreCollection(context, own);
    expect(await listNames(em, own)).toEqual(['Kept']);
  });
});

describe('the trash', () => {
  const empty = () => destroyAllTrashed(context);

  it('keeps a picture for as long as any item or history uses it', async () => {
    const { id } = await add({});
    await addImage(
      context,
      id,
      await plainImage(9, 9, 'gold').png().toBuffer(),
      'C:\\scans\\front.png',
    );
    const copy = await duplicateItem(context, id);
    const [{ originalUrl, fileName }] = (await detail(copy.id)).images;
    const isStored = () => files.has(originalKey(originalUrl.split('/')[2]));
    expect(fileName).toBe('front.png');

    await arrangeImages(context, await detail(copy.id), []);
    await trashItem(context, id);
    await empty();
    expect(await isStored()).toBe(true);
    await expect(restoreItem(context, id)).rejects.toThrow('no item');

    await trashItem(context, copy.id);
    await empty();
    expect(await isStored()).toBe(false);
  });

  it('leaves an item that moved out of a destroyed collection its place and its history', async () => {
    const old = await seed(context, []);
    const item = await add({ country: 'Gaul' }, old);
    await updateItem(context, item, { country: 'France' });
    const { operationId } = await moveItem(item.id, old, slug);
    await trashCollection(context, old);
    await expect(undo(context, operationId)).rejects.toThrow('has been deleted');
    const history = await itemHistory(em, item.id);

    await empty();
    expect(await itemHistory(em, item.id)).toEqual(history);
    expect((await listTrash(em, 0)).collections).toEqual([]);
    expect((await createCollection(context, { name: 'New', slug: old })).slug).toBe(old);
  });

  it('spares an item that an undo has put back in it unseen', async () => {
    const { id } = await add({});
    await trashItem(context, id);
    const { operationId } = await restoreItem(context, id);
    const { contents } = await reviewTrash(em);
    await undo(context, operationId);
    await emptyTrash(context, contents);
    await restoreItem(context, id);
    expect(await detail(id)).toMatchObject({ id });
  });

  it('spares what came after it was looked at, and destroys a collection whole', async () => {
    const doomed = await seed(context, [{ country: 'Chad', topics: ['Lakes'] }], CUSTOM_FIELDS);
    await trashCollection(context, doomed);
    const { collections } = await listTrash(em, 0);
    const { contents } = await reviewTrash(em);
    const late = await add({ name: 'Late' });
    await trashItem(context, late.id);
    await emptyTrash(context, contents);

    expect(collections).toMatchObject([{ slug: doomed, itemCount: 1 }]);
    expect(await listTrash(em, 0)).toMatchObject({ collections: [], items: [{ name: 'Late' }] });
    expect((await pool.query(`select from country where name = 'Chad'`)).rowCount).toBe(0);
  });
});
