import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { addItem } from '#lib/writes/editing/edit-item.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { folderWith, toCsv } from '#testing/import-files.ts';
import { listNames, plainImage } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { BY_REFERENCE, described, HEADER, MARCH, updatesIn } from '#testing/updates.ts';
import { plannedCounts } from './plan-summary.ts';

const context = await testStorage();
const { em, pool } = context;
const { store, collectionOf, plan, itemsOf, edit } = updatesIn(context);

test('tells what is added, changed, unchanged and missing, and stores nothing', async () => {
  const slug = await collectionOf(MARCH);
  await addItem(context, slug, { name: 'Mine' });
  const everything = async () =>
    (
      await pool.query(
        'select (select json_agg(item) from item)::text, (select count(*) from country), (select count(*) from operation) as steps',
      )
    ).rows;
  const before = await everything();

  const summary = await plan(
    slug,
    `${HEADER}\n1,Jug,Cuba,1890-95,5.50,\n2,Cup,CHILE,1901,6.00,F\n4,Pan,Peru,,1,F`,
    BY_REFERENCE,
  );
  expect(plannedCounts(summary, { trashMissing: true })).toEqual({
    added: 1,
    changed: 1,
    unchanged: 1,
    trashed: 1,
  });
  expect(Object.values(summary.changes).flatMap(described)).toEqual([
    ['Jug', 'dateText', 'c. 1900 (1900)', '1890-95 (1890–1895)'],
    ['Jug', 'country', 'Peru', 'Cuba'],
    ['Jug', 'price', '5.00 EUR', '5.50 EUR'],
    ['Jug', 'custom.grade', 'VF', null],
  ]);
  expect(summary.missing.examples).toMatchObject([
    { name: 'Pot', wasAddedByHand: false },
    { name: 'Mine', wasAddedByHand: true },
  ]);
  expect(await everything()).toEqual(before);
});

test('sees no change in other line ends', async () => {
  const slug = await collectionOf('Title,Notes\nJug,"Chipped\r\nrim"');
  expect((await plan(slug, 'Title,Notes\nJug,"Chipped\nrim"', { key: 'name' })).unchanged).toBe(1);
});

test('counts a picture as a change only if the item lacks it', async () => {
  const picture = (colour) => plainImage(5, 5, colour).png().toBuffer();
  const options = {
    imagesDir: folderWith({ 'a.png': await picture('red'), 'b.png': await picture('blue') }),
  };
  const slug = await collectionOf('Title,Photo\nJug,a.png', { options });
  expect((await plan(slug, 'Title,Photo\nJug,a.png', { key: 'name', options })).unchanged).toBe(1);
  const { changes } = await plan(slug, 'Title,Photo\nJug,a.png|b.png', { key: 'name', options });
  expect(described(changes.images)).toEqual([['Jug', 'images', null, 'b.png']]);
});

test('trashes the imported items that the file lacks in the same step, and only as many as were agreed', async () => {
  const slug = await collectionOf(MARCH);
  await addItem(context, slug, { name: 'Mine' });
  const csv = 'Ref,Title\n1,Urn\n4,Pan';
  await expect(store(slug, csv, { ...BY_REFERENCE, trashMissing: 1 })).rejects.toThrow(
    'lacks 2 items',
  );
  const { trashed, operationId } = await store(slug, csv, { ...BY_REFERENCE, trashMissing: 2 });
  expect([trashed, await listNames(em, slug)]).toEqual([2, ['Mine', 'Pan', 'Urn']]);
  await undo(context, operationId);
  expect(await listNames(em, slug)).toEqual(['Cup', 'Jug', 'Mine', 'Pot']);
});

test('matches by several fields, of which some may be blank', async () => {
  const slug = await collectionOf(
    'Title,Country,Year,Qty\nCent,Peru,1900,1\nCent,Peru,,1\nCent,Cuba,1900,1',
  );
  const key = ['name', 'country', 'year'];
  await store(slug, 'Title,Country,Year,Qty\nCent,CUBA,1900,4\nCent,Peru,,3\nCent,Peru,1900,2', {
    key,
  });
  expect((await itemsOf(slug, 'quantity')).map(({ quantity }) => quantity)).toEqual([2, 3, 4]);
});

test('names the rows and items that a key cannot tell apart', async () => {
  const slug = await collectionOf('Ref,Title\n1,Jug\n1,Ewer\n2,Cup');
  const { clashes } = await plan(slug, 'Ref,Title\n1,Jug\n2,Cup\n2,Mug', BY_REFERENCE);
  expect(clashes.examples).toEqual([
    expect.stringMatching(/^Row 2: several items .* “Jug” \(id \d+\), “Ewer” \(id \d+\)\.$/),
    'The key "2" is in both row 3 and row 4. They are “Cup” and “Mug”.',
  ]);
});

test('pairs rows that are alike in order, across batches', async () => {
  const csv = (length) =>
    toCsv([['Title', 'Qty'], ...Array.from({ length }, (_, at) => ['Same', `${at + 1}`])]);
  const slug = await collectionOf(csv(2_010));
  const rules = { key: 'name', pairInOrder: true };
  expect(await store(slug, csv(2_012), rules)).toMatchObject({
    added: 2,
    changed: 0,
    unchanged: 2_010,
  });
  expect((await plan(slug, csv(2_005), rules)).missing.count).toBe(7);
});

test('stores what it planned, after which nothing is left to do', async () => {
  const cell = (...values) => fc.constantFrom(...values);
  const row = fc.tuple(
    cell('1', '2', '3'),
    cell('Jug', 'Cup', ''),
    cell('Peru', 'PERU', ''),
    cell('1900', 'c. 1900', ''),
    cell('5', '5.00', 'ask', ''),
    cell('VF', 'F', ''),
  );
  const file = fc
    .array(row, { minLength: 1, maxLength: 5 })
    .map((rows) => toCsv([HEADER.split(','), ...rows]));

  const property = fc.asyncProperty(file, file, fc.boolean(), async (first, second, keepEdits) => {
    const slug = await collectionOf(first);
    await edit(slug, 0, { name: 'Edited', country: 'Cuba' });
    const rules = { key: 'reference', pairInOrder: true, trashMissing: true, keepEdits };
    const planned = await plan(slug, second, rules);
    expect(await store(slug, second, rules)).toMatchObject({
      ...plannedCounts(planned, rules),
      edited: planned.edited.count,
    });
    const again = await plan(slug, second, rules);
    expect({ ...plannedCounts(again, rules), missing: again.missing.count }).toMatchObject({
      added: 0,
      changed: 0,
      missing: 0,
    });
  });
  await fc.assert(property, { numRuns: 25 });
});
