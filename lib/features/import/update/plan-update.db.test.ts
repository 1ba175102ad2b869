import { randomUUID } from 'node:crypto';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { changeField } from '#lib/features/convert/change-field.ts';
import { exportItems } from '#lib/features/export/export-items.ts';
import { exportSchema } from '#lib/features/export/export-query.ts';
import { addItem, updateItem } from '#lib/writes/editing/edit-item.ts';
import { renameTerms } from '#lib/writes/terms/rename-terms.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { fileWith, folderWith, toCsv } from '#testing/import-files.ts';
import { list, listNames, plainImage } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { withKeyColumn } from '../import-options.ts';
import { openImport } from '../open-import.ts';
import { importDestination } from '../store/import-destination.ts';
import { storeImport } from '../store/store-import.ts';
import { addToSummary, emptySummary, plannedCounts } from './plan-summary.ts';
import { planUpdate } from './plan-update.ts';
import { proposeKey } from './propose-key.ts';
import { keyOf } from './update-rules.ts';

const context = await testStorage();
const { em, pool } = context;
const onWarning = () => {};

async function open(slug, csv, { options = {}, ...rules }) {
  const collection = await importDestination(em, slug);
  const source = await openImport(fileWith(csv), withKeyColumn(options, keyOf(rules)), {
    collection,
    onWarning,
  });
  return { collection, source };
}

async function store(slug, csv, rules = {}) {
  const { source } = await open(slug, csv, rules);
  const file = { name: 'list.csv', hash: randomUUID() };
  return storeImport(context, { slug, name: slug, file, ...rules }, source, { onWarning });
}

async function collectionOf(csv, rules) {
  const slug = randomUUID();
  await store(slug, csv, rules);
  return slug;
}

async function plan(slug, csv, rules) {
  const { collection, source } = await open(slug, csv, rules);
  const summary = emptySummary();
  for await (const entry of planUpdate(
    em,
    { ...rules, collectionId: collection.id, source },
    onWarning,
  )) {
    addToSummary(summary, entry);
  }
  return summary;
}

const itemsOf = async (slug, ...fields) => (await list(em, slug, 'sort=id', fields)).items;

async function edit(slug, place, values) {
  const { id, version } = (await itemsOf(slug, 'id', 'version'))[place];
  return updateItem(context, { id, version }, values);
}

const described = ({ examples }) =>
  examples.map(({ name, field, before, after }) => [name, field, before, after]);

const HEADER = 'Ref,Title,Country,Date,Price (EUR),Grade';
const MARCH = `${HEADER}\n1,Jug,Peru,c. 1900,5,VF\n2,Cup,Chile,1901,6,F\n3,Pot,Peru,1902,7,F`;
const BY_REFERENCE = { key: 'reference' };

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

describe('a value that was edited in Vitrine', () => {
  const editedIn = async (slug, csv) => described((await plan(slug, csv, BY_REFERENCE)).edited);

  test('is marked, and kept month after month while the others change', async () => {
    const slug = await collectionOf(MARCH);
    await edit(slug, 0, { name: 'Ewer', custom: { grade: 'XF' } });
    await renameTerms(context, slug, { kind: 'country', from: ['Chile'], to: 'Chili' });

    for (const price of ['8', '9']) {
      const csv = MARCH.replace(',5,', `,${price},`);
      expect(await editedIn(slug, csv)).toEqual([
        ['Ewer', 'name', 'Ewer', 'Jug'],
        ['Ewer', 'custom.grade', 'XF', 'VF'],
        ['Cup', 'country', 'Chili', 'Chile'],
      ]);
      expect(await store(slug, csv, { ...BY_REFERENCE, keepEdits: true })).toMatchObject({
        changed: 1,
        unchanged: 2,
        edited: 3,
      });
      expect((await itemsOf(slug, 'name', 'price.amount', 'custom'))[0]).toEqual({
        name: 'Ewer',
        price: { amount: `${price}.00` },
        custom: { grade: 'XF' },
      });
    }
  });

  test('is replaced by default, and is the import’s from then on, even after undo and redo', async () => {
    const slug = await collectionOf(MARCH);
    await edit(slug, 0, { name: 'Ewer' });
    const renamed = MARCH.replace('Jug', 'Urn');
    const { operationId } = await store(slug, MARCH, BY_REFERENCE);
    expect(await editedIn(slug, renamed)).toEqual([]);
    const undone = await undo(context, operationId);
    expect(await editedIn(slug, renamed)).toEqual([['Ewer', 'name', 'Ewer', 'Urn']]);
    await undo(context, undone.operationId);
    expect(await editedIn(slug, renamed)).toEqual([]);
  });

  test('is not one whose edit was undone, or whose field changed its type', async () => {
    const slug = await collectionOf(MARCH);
    await undo(context, (await edit(slug, 0, { name: 'Ewer' })).operationId);
    await changeField(context, slug, 'grade', { type: 'list' });
    const { edited, changes } = await plan(
      slug,
      MARCH.replace('Jug', 'Urn').replace('VF', 'XF'),
      BY_REFERENCE,
    );
    expect([edited.count, Object.keys(changes)]).toEqual([0, ['name', 'custom.grade']]);
  });

  test.each(['csv', 'xlsx'])(
    'counts against a %s export only if it came after it',
    async (format) => {
      const slug = await collectionOf(MARCH);
      await edit(slug, 0, { name: 'Ewer' });
      const file = Buffer.concat(
        await Array.fromAsync(exportItems(em, slug, parseQuery(exportSchema, `format=${format}`))),
      );
      await edit(slug, 1, { name: 'Mug' });
      await store(slug, 'Ref,Title\n1,Urn', BY_REFERENCE);
      expect(described((await plan(slug, file, { key: 'id' })).edited)).toEqual([
        ['Mug', 'name', 'Mug', 'Cup'],
      ]);
    },
  );

  test('gives way to a change that was made in a later export', async () => {
    const slug = await collectionOf(MARCH);
    await edit(slug, 0, { name: 'Ewer' });
    const csv = (await Array.fromAsync(exportItems(em, slug, parseQuery(exportSchema, '')))).join(
      '',
    );
    await store(slug, csv.replace('Ewer', 'Urn'), { key: 'id', keepEdits: true });
    expect(await listNames(em, slug)).toEqual(['Cup', 'Pot', 'Urn']);
  });
});

describe('an item whose key was edited in Vitrine', () => {
  const rules = { key: ['name', 'custom.grade'], keepEdits: true, followsEdits: true };
  const FIRST = 'Title,Grade,Qty\nJug,F,1\nJug,VF,2';

  test.each([
    ['still has the old key', 'Jug,F,5\nJug,VF,6', { custom: { grade: 'XF' } }, [5, 6]],
    ['has the new key too', 'Jug,XF,5\nJug,VF,6', { custom: { grade: 'XF' } }, [5, 6]],
    [
      'gives the old key to another',
      'Jug,F,7\nJug,XF,5\nJug,VF,6',
      { custom: { grade: 'XF' } },
      [5, 6, 7],
    ],
    ['has another item with the new key', 'Jug,VF,6\nJug,F,5', { custom: { grade: 'VF' } }, [5, 6]],
    ['has the old name', 'Jug,F,5\nJug,VF,6', { name: 'Ewer' }, [5, 6]],
  ])('is found by a file that %s', async (_how, rows, values, quantities) => {
    const slug = await collectionOf(FIRST);
    await edit(slug, 0, values);
    await store(slug, `Title,Grade,Qty\n${rows}`, rules);
    const items = await itemsOf(slug, 'name', 'custom', 'quantity');
    expect(items.map(({ quantity }) => quantity)).toEqual(quantities);
    expect(items[0]).toMatchObject(values);
  });

  test('is left, and its row added, by an import that does not follow edits', async () => {
    const slug = await collectionOf(FIRST);
    await edit(slug, 0, { name: 'Ewer' });
    expect(await store(slug, FIRST, { key: rules.key })).toMatchObject({ added: 1, changed: 0 });
  });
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

test('proposes a key for a newer export or one of its own, and none for other items', async () => {
  const slug = await collectionOf(MARCH);
  async function proposal(csv) {
    const { collection, source } = await open(slug, csv, {});
    return proposeKey(em, collection, source);
  }
  expect(await proposal(`${MARCH.replace(',5,', ',9,')}\n4,Pan,Peru,,1,F`)).toEqual({
    key: ['reference'],
    matched: 3,
    alike: 0,
    rows: 4,
  });
  const exported = await Array.fromAsync(exportItems(em, slug, parseQuery(exportSchema, '')));
  expect((await proposal(exported.join(''))).key).toEqual(['id']);
  expect(await proposal(`${HEADER}\n1,Urn,Cuba,1950,5,VF\n2,Pan,Cuba,1951,6,F`)).toBeUndefined();
});

describe('the last import', () => {
  const FIRST = 'Notes on the list\n\nWas;Code;Menge;Wert;Fach\nJug;a;1;2.500;top';
  const options = {
    map: { name: 'Was', reference: 'Code', 'custom.box': 'Fach' },
    skip: ['Menge'],
    decimal: ',',
    headerRow: 3,
  };

  async function recalled(slug, csv, given = {}) {
    const collection = await importDestination(em, slug);
    const source = await openImport(fileWith(csv), given, {
      collection,
      lastImport: collection.lastImport,
      onWarning,
    });
    return { ...source, first: (await Array.fromAsync(source.rows()))[0].draft };
  }

  test('gives a file with its columns the same reading, unless an option says otherwise', async () => {
    const slug = await collectionOf(FIRST, { options });
    const { first } = await recalled(slug, FIRST.replace(';1;', ';7;'));
    expect(first).toMatchObject({
      name: 'Jug',
      reference: 'a',
      quantity: 1,
      price: { amount: '2500.00' },
      custom: { box: 'top' },
    });
    const changed = await recalled(slug, FIRST.replace(';1;', ';7;'), {
      map: { name: 'Code', quantity: 'Menge' },
    });
    expect(changed.first).toMatchObject({ name: 'a', reference: null, quantity: 7 });
  });

  test('says nothing about another file, and is not displaced by an export', async () => {
    const slug = await collectionOf(FIRST, { options });
    expect(await recalled(slug, 'Title,Menge\nCup,2\nPot,3\nPan,4')).toMatchObject({
      isRecalled: false,
      first: { name: 'Cup', quantity: 2 },
    });
    await store(slug, FIRST, { options, key: ['reference', 'name'] });
    const exported = await Array.fromAsync(exportItems(em, slug, parseQuery(exportSchema, '')));
    await store(slug, exported.join(''), { key: 'id' });
    expect((await importDestination(em, slug)).lastImport.key).toEqual(['reference', 'name']);
  });
});
