import { expect, test } from 'vitest';
import { importContent, importFile } from '#testing/import-files.ts';

test('reads brackets as values, and keeps those of the other lists', async () => {
  const { items } = await importFile('testing/cases/files/colnect-english.csv');
  expect(items.map(({ custom }) => custom)).toEqual([
    { list: 'Collection', condition: 'MNH' },
    { list: 'Collection' },
    { list: 'Collection,Swap', condition: 'U', other_lists: 'Swap: Quantity 2, Condition U' },
  ]);
});

test('finds the collection among the lists, in any place and language', async () => {
  const csv =
    'Name,Liste,Anzahl,Zustand\nA,"Tausch,Sammlung","[5],[2]","[U],[a, b]"\nB,Tausch,[4],[]\nC,Sammlung,3,U';
  expect((await importContent(csv)).items).toMatchObject([
    { quantity: 2, custom: { zustand: 'a, b', other_lists: 'Tausch: Anzahl 5, Zustand U' } },
    { quantity: 4 },
    { quantity: 3, custom: { zustand: 'U' } },
  ]);
});

test('goes by every one of the first rows', async () => {
  const { items } = await importContent('Name,Quantity,Notes\nA,[1],[signed]\nB,2,[torn]');
  expect(items[0].description).toBe('[signed]');
});

test('leaves the brackets of a catalogue alone', async () => {
  const { items } = await importContent('Title,Date,Place,Tags2\n[Harbour],[1890],[Leith],[]');
  expect(items[0]).toMatchObject({
    name: '[Harbour]',
    dateText: '[1890]',
    custom: { place: '[Leith]' },
  });
});
