import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { Problem } from '#lib/basics/errors/problem.ts';
import { findCollection } from '#lib/reads/collections/get-collection.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { list, listNames, plainImage, seed, sourceOf } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { openImport } from '../open-import.ts';
import { importDestination } from './import-destination.ts';
import { storeImport } from './store-import.ts';

const context = await testStorage();
const { em, pool } = context;
const numbered = (length) =>
  Array.from({ length }, (_, index) => ({ name: `No. ${index}`, topics: ['Sea'] }));
const store = (slug, source, watcher = {}) =>
  storeImport(context, { slug, name: slug }, source, { onWarning() {}, ...watcher });
const rowsIn = async (table) => (await pool.query(`select from ${table}`)).rowCount;

it('stores nothing if a row fails after several batches', async () => {
  const source = sourceOf(numbered(4_500));
  const good = source.rows();
  source.rows = function* () {
    yield* good;
    throw new Problem('invalid', 'Row 4502 is wrong.');
  };
  await expect(store('failed', source)).rejects.toThrow('Row 4502');
  expect(await Promise.all(['collection', 'item', 'topic'].map(rowsIn))).toEqual([0, 0, 0]);
});

it('stores nothing if it is cancelled at the last row', async () => {
  const cancel = new AbortController();
  const onProgress = (done) => done === 2_100 && cancel.abort();
  const storing = store('cancelled', sourceOf(numbered(2_100)), {
    onProgress,
    signal: cancel.signal,
  });
  await expect(storing).rejects.toThrow(/abort/i);
  expect(await findCollection(em, 'cancelled')).toBeUndefined();
});

it('stores every batch, in the order of the file', async () => {
  const slug = await seed(context, numbered(4_001));
  expect(await listNames(em, slug, 'sort=id&offset=3999')).toEqual(['No. 3999', 'No. 4000']);
});

it('lets two imports into one new collection take turns', async () => {
  await Promise.all([1, 2].map(() => store('shared', sourceOf(numbered(10)))));
  expect(await listNames(em, 'shared', 'topic=sea')).toHaveLength(20);
});

it('keeps a row whose picture is refused, and names the picture', async () => {
  const good = await plainImage().png().toBuffer();
  const warnings = [];
  const source = sourceOf([{ pictures: [Buffer.from('plain text'), good] }, { pictures: [good] }]);
  const summary = await store('pictures', source, {
    onWarning: (warning) => warnings.push(warning),
  });

  expect(summary).toMatchObject({ items: 2, images: 2 });
  expect(warnings).toEqual([
    { row: 2, cause: 'refused picture', message: expect.stringMatching(/^0\.png is not a JPEG/) },
  ]);
  const { items } = await list(em, 'pictures', '', ['smallImage']);
  expect(items[0]).toEqual(items[1]);
  expect(await rowsIn('image')).toBe(1);
});

it('adds new custom fields and choices after the ones that are there', async () => {
  const grade = (choices) => ({ key: 'grade', label: 'Grade', type: 'choice', choices });
  const mint = { key: 'mint', label: 'Mint', type: 'boolean', choices: [] };
  await store('fields', sourceOf([], [grade(['VF', 'F'])]));
  await store('fields', sourceOf([], [mint, grade(['XF', 'VF'])]));
  expect((await findCollection(em, 'fields')).customFields).toEqual([
    grade(['VF', 'F', 'XF']),
    mint,
  ]);
});

it('refuses more custom fields than the limit', async () => {
  const fields = Array.from({ length: 201 }, (_, at) => ({
    key: `f${at}`,
    label: 'F',
    type: 'text',
    choices: [],
  }));
  await expect(store('wide', sourceOf([], fields))).rejects.toThrow('the limit is 200');
});

describe('importing again', () => {
  const note = { key: 'note', label: 'Note', type: 'text', choices: [] };
  const update = (slug, key, rows, fields, onWarning = () => {}) =>
    storeImport(
      context,
      { slug, name: slug, key },
      { ...sourceOf(rows, [note]), fields },
      { onWarning },
    );

  it('by a key adds, changes and leaves, touching only the file’s columns', async () => {
    const picture = await plainImage(5, 5, 'pink').png().toBuffer();
    const slug = await seed(
      context,
      [
        { reference: '001', name: 'Same', summary: 'Kept', pictures: [picture] },
        { reference: '002', name: 'Old', summary: 'Kept', custom: { note: 'Cleared' } },
      ],
      [note],
    );
    const rows = [
      { reference: '001', name: 'Same', pictures: [picture] },
      { reference: '002', name: 'New', pictures: [picture] },
      { reference: '003', name: 'Same' },
    ];
    const summary = await update(slug, 'reference', rows, [
      'reference',
      'name',
      'images',
      'custom.note',
    ]);

    expect(summary).toMatchObject({ added: 1, changed: 1, unchanged: 1 });
    const { items } = await list(em, slug, 'sort=id', [
      'name',
      'summary',
      'custom',
      'version',
      'images',
    ]);
    expect(items.map(({ images, ...item }) => ({ ...item, images: images.length }))).toEqual([
      { name: 'Same', summary: 'Kept', custom: {}, version: 1, images: 1 },
      { name: 'New', summary: 'Kept', custom: {}, version: 2, images: 1 },
      { name: 'Same', summary: null, custom: {}, version: 1, images: 0 },
    ]);
  });

  it('keeps a value that its cell does not state, and a currency that the file does not', async () => {
    const weight = { key: 'weight', label: 'Weight', type: 'number', choices: [] };
    const stored = {
      name: 'Penny',
      price: { amount: '9.00', currency: 'GBP' },
      quantity: 6,
      custom: { weight: '5.9' },
    };
    const slug = await seed(
      context,
      ['A', 'B', 'C', 'D'].map((reference) => ({
        ...stored,
        reference,
        price: reference === 'D' ? null : stored.price,
      })),
      [weight],
    );
    const file = path.join(scratchFolder(), 'again.csv');
    writeFileSync(
      file,
      'Reference,Name,Price,Quantity,Weight\nA,,ask dealer,some,about six\nB,Penny,10,6,5.9\nC,Penny,,6,\nD,Penny,3,6,5.9\n',
    );
    const watcher = { onWarning() {} };
    const source = await openImport(
      file,
      {},
      { ...watcher, collection: await importDestination(em, slug) },
    );
    await storeImport(context, { slug, name: slug, key: 'reference' }, source, watcher);

    expect(
      (await list(em, slug, 'sort=id', ['name', 'price', 'quantity', 'custom.weight'])).items,
    ).toEqual([
      stored,
      { ...stored, price: { amount: '10.00', currency: 'GBP' } },
      { ...stored, price: null, custom: { weight: null } },
      { ...stored, price: { amount: '3.00', currency: 'EUR' } },
    ]);
  });

  it('by a custom field warns of a row without one', async () => {
    const slug = await seed(context, [{ name: 'Old', custom: { note: 'k' } }], [note]);
    const warnings = [];
    const rows = [{ name: 'New', custom: { note: 'k' } }, { name: 'Keyless' }];
    await update(slug, 'custom.note', rows, ['name', 'custom.note'], ({ row }) =>
      warnings.push(row),
    );
    expect([await listNames(em, slug), warnings]).toEqual([['Keyless', 'New'], [3]]);
  });

  it.each([2, 2_500])('names a key that the file repeats %i rows on', async (distance) => {
    const rows = Array.from({ length: distance + 1 }, (_, at) => ({
      reference: `R${at % distance}`,
    }));
    await expect(update('repeats', 'reference', rows, ['reference'])).rejects.toThrow(
      `The key "R0" is in both row 2 and row ${distance + 2}.`,
    );
  });

  it('names a key that several items have, and one that the file lacks', async () => {
    const slug = await seed(context, [{ reference: 'R' }, { reference: 'R' }]);
    await expect(update(slug, 'reference', [{ reference: 'R' }], ['reference'])).rejects.toThrow(
      'several items',
    );
    await expect(update(slug, 'reference', [{}], ['name'])).rejects.toThrow('--map reference=');
  });

  it('the very same file needs a yes, until its items are gone', async () => {
    const target = { slug: 'twice', name: 'Twice', file: { name: 'a.csv', hash: 'abc' } };
    const run = (more) =>
      storeImport(context, { ...target, ...more }, sourceOf([{}]), { onWarning() {} });
    const first = await run();
    await expect(run()).rejects.toMatchObject({ kind: 'conflict' });
    const second = await run({ again: true });
    for (const { operationId } of [second, first]) await undo(context, operationId);
    expect((await run()).added).toBe(1);
  });
});
