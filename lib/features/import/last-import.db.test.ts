import { describe, expect, test } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { exportItems } from '#lib/features/export/export-items.ts';
import { exportSchema } from '#lib/features/export/export-query.ts';
import { fileWith } from '#testing/import-files.ts';
import { testStorage } from '#testing/test-storage.ts';
import { updatesIn } from '#testing/updates.ts';
import { openImport } from './open-import.ts';
import { importDestination } from './store/import-destination.ts';

const context = await testStorage();
const { em } = context;
const { store, collectionOf } = updatesIn(context);
const onWarning = () => {};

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
