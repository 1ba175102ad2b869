import { expect, test } from 'vitest';
import { importContent, importFile } from '../../../../testing/import-files.ts';

const names = async (...args: Parameters<typeof importContent>) =>
  (await importContent(...args)).items.map(({ name }) => name);

test.each([
  ['semicolons beside decimal commas', 'Titel;Gewicht\nA, a;1,5\nB;2,5\n'],
  ['tabs', 'Title\tNotes\nA, a\tx; y\nB\t\n'],
  ['bars', 'Title|Year\nA, a|1900\nB|1901\n'],
  ['one column with commas in it', 'Title\nA, a\nB\n'],
  ['a sep= line', 'sep=^\nTitle^Year\nA, a^1900\nB^1901\n'],
  ['bare carriage returns', 'Title;Year\rA, a;1900\rB;1901'],
  ['empty rows and columns', '\n;;;\n;Title;;Year\n;A, a;;1900\n;;;\n;B;;1901\n'],
  ['a title as wide as the table', 'Owner;Ann\nSaved;today\nTitle;Year\nA, a;1900\nB;1901\n'],
  ['a title above one column', 'My list\n\nTitle\nA, a\nB\n'],
  ['a row of totals', 'Title;Price;Year\nA, a;1;1900\nB;2;1901\nTotal;3;\n'],
  ['a repeated header', 'Title;Year\nA, a;1900\nTitle;Year\nB;1901\n'],
  ['a short last row', 'Title;Year\nA, a;1900\nB\n'],
  ['double spacing', 'Title;Year\n\nA, a;1900\n\nB\n'],
  ['a code block', '```csv\nTitle;Year\nA, a;1900\nB;1901\n```\n'],
  ['a DOS end-of-file mark', 'Title;Year\r\nA, a;1900\r\nB;1901\r\n\x1A'],
])('finds the items in a file with %s', async (_layout, csv) => {
  expect(await names(csv)).toEqual(['A, a', 'B']);
});

test('does not take an item for a total', async () => {
  const csv = 'Title,Year,Notes\nTotal,1983,\nTotal Eclipse,1983,\nSum 41,2001,\n';
  expect(await names(csv)).toEqual(['Total', 'Total Eclipse', 'Sum 41']);
});

test('lets options overrule the layout that it finds', async () => {
  expect(await names('Title,Year\nA,1900\n\nB\n', { footer: false })).toEqual(['A', 'B']);
  expect(await names('Title,Year\nName,Grade\nA,VF\n', { headerRow: 2 })).toEqual(['A']);
  expect(await names('1900,A\n1901,B\n', { header: false, map: { name: '2' } })).toEqual([
    'A',
    'B',
  ]);
});

test('reads a row of units as part of the header', async () => {
  const { items } = await importContent('Title,Price,Weight\n,€,[g]\nA,3,5\n');
  expect(items).toMatchObject([{ price: { currency: 'EUR' }, custom: { weight_g: '5' } }]);
});

test('keeps cells that have no header, and warns of a row that is too long', async () => {
  const { items, warnings } = await importContent('Title,,Year\nA,red,1900,extra\n');
  expect(items[0]?.custom).toEqual({ column_2: 'red', column_4: 'extra' });
  expect(warnings).toEqual([{ row: 2, message: expect.stringContaining('more cells') }]);
});

test('removes the apostrophe that guards a formula, and no other', async () => {
  expect(await names("name\n'=1+1\n''-x\n'Tis\n")).toEqual(['=1+1', "'-x", "'Tis"]);
});

test('says why a file cannot be read at all', async () => {
  await expect(importContent('\n\n')).rejects.toThrow('The file is empty');
  await expect(importContent('%PDF-1.7\n')).rejects.toThrow('not CSV');
  await expect(importFile('no-such-file.csv')).rejects.toThrow('no such file');
});
