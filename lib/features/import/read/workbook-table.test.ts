import { read, utils, type WorkSheet, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { importContent, importFile } from '#testing/import-files.ts';
import { zipOf } from '#testing/zip-of.ts';

function workbook(sheets: Record<string, WorkSheet>, date1904 = false): Buffer {
  const book = { SheetNames: Object.keys(sheets), Sheets: sheets };
  return write({ ...book, Workbook: { WBProps: { date1904 } } }, { type: 'buffer' });
}

const sheet = (...rows: unknown[][]) => utils.aoa_to_sheet(rows);
const formatted = (value: number, format: string) => ({ t: 'n', v: value, z: format });

test('reads numbers as they are shown, with no question about their marks', async () => {
  const list = sheet(
    ['Title', 'Reference', 'Price', 'Weight', 'Barcode', 'Share'],
    [
      'A',
      formatted(412, '00000'),
      formatted(1250.5, '#,##0 "€"'),
      1.125,
      9780141036144,
      formatted(0.5, '0%'),
    ],
  );
  const { items } = await importContent(workbook({ list }));
  expect(items[0]).toMatchObject({
    reference: '00412',
    price: { amount: '1250.50', currency: 'EUR' },
    custom: { weight: '1.125', barcode: '9780141036144', share: '50%' },
  });
});

test.each([
  [false, 44231],
  [true, 44231 - 1462],
])('reads dates whatever their format, with date1904 %s', async (date1904, serial) => {
  const date = formatted(serial, 'dd/mm/yy');
  const list = sheet(['Title', 'Date', 'Bought'], ['A', date, { ...date }]);
  const { items } = await importContent(workbook({ list }, date1904));
  expect(items[0]).toMatchObject({
    dateText: '04/02/21',
    year: 2021,
    custom: { bought: '2021-02-04' },
  });
});

test('gives a merged cell to each of its rows, and joins a merged header', async () => {
  const list = sheet(
    ['Title', 'Country', 'Price'],
    ['', '', 'CHF'],
    ['A', 'Peru', 1],
    ['B', '', 2],
  );
  list['!merges'] = ['A1:A2', 'B1:B2', 'B3:B4'].map(utils.decode_range);
  const { items } = await importContent(workbook({ list }));
  expect(items).toMatchObject([
    { name: 'A', country: 'Peru', price: { currency: 'CHF' } },
    { name: 'B', country: 'Peru' },
  ]);
});

test('passes over a cover sheet, names the sheets left unread, and takes --sheet', async () => {
  const file = workbook({
    Cover: sheet(['My collection']),
    Stamps: sheet(['Title'], ['A']),
    Coins: sheet(['Title'], ['B']),
  });
  const { items, warnings } = await importContent(file);
  expect(items[0]?.name).toBe('A');
  expect(warnings[0]?.message).toContain('--sheet for "Cover", "Coins"');
  expect((await importContent(file, { sheet: 'coins' })).items[0]?.name).toBe('B');
  expect((await importContent(file, { sheet: '3' })).items[0]?.name).toBe('B');
  await expect(importContent(file, { sheet: 'Maps' })).rejects.toMatchObject({ kind: 'malformed' });
});

test('warns of a formula that was never calculated', async () => {
  const list = sheet(['Title', 'Price'], ['A', { t: 'n', f: '1+1' }]);
  const { warnings } = await importContent(workbook({ list }));
  expect(warnings).toEqual([{ row: 2, message: expect.stringContaining('no saved result') }]);
});

test('refuses a workbook that is cut short', async () => {
  const file = workbook({ list: sheet(['Title'], ['A']) }).subarray(0, 500);
  await expect(importContent(file)).rejects.toThrow('cannot be read as a workbook');
});

test('refuses a workbook that would unpack beyond the limit', async () => {
  const book = { SheetNames: ['list'], Sheets: { list: sheet(['Title'], ['A']) } };
  const file: Buffer = write(book, { type: 'buffer', compression: true });
  const unpackedSizeOffset = 24;
  file.writeUInt32LE(2 ** 30, file.indexOf('PK\x01\x02') + unpackedSizeOffset);
  await expect(importContent(file)).rejects.toThrow('unpacks to more than the limit of 250 MB');
});

test('keeps link targets and comments beside their cells', async () => {
  const { items } = await importFile('testing/cases/files/xlsx-hyperlinks.xlsx');
  expect(items[0].custom).toEqual({
    catalogue_page: 'see page',
    catalogue_page_link: 'https://example.org/van',
    receipt: 'open',
    receipt_link: 'https://example.org/r1',
    name_comment: 'Left door is repainted',
  });
});

test('works out a joined link, skips one that its cell shows, and never maps a comment', async () => {
  const link = (text, Target) => ({ t: 's', v: text, l: { Target } });
  const list = sheet(
    ['Title', 'Page', 'Site', 'Tags'],
    [
      link('A', '#list!A1'),
      { t: 's', v: 'open', f: 'HYPERLINK("https://example.org/"&$A2,"open")' },
      link('https://example.org', 'https://example.org/'),
      { t: 's', v: 'sea', c: [{ a: 'me', t: 'Or a lake' }] },
    ],
  );
  const [{ topics, custom }] = (await importContent(workbook({ list }))).items;
  expect(topics).toEqual(['sea']);
  expect(custom).toEqual({
    page: 'open',
    page_link: 'https://example.org/A',
    site: 'https://example.org',
    tags_comment: 'Or a lake',
  });
});

test.each([
  [3.456, '0.0 "g"', '3.456 g'],
  [0.125, '0%', '12.5%'],
  [-1234.56, '#,##0', '-1234.56'],
  [0.00012345, '0.0E+00', '0.00012345'],
  [5.9, '0.00', '5.90'],
  [1.5, '# ?/?', '1 1/2'],
])('keeps the digits of %d that the format %s hides', async (value, format, text) => {
  const list = sheet(['Title', 'Size'], ['A', formatted(value, format)]);
  expect((await importContent(workbook({ list }))).items[0].custom.size).toBe(text);
});

test('takes a worked-out price as it is shown, if it has more places than a price can', async () => {
  const list = sheet(['Title', 'Price (EUR)'], ['A', formatted(10 / 3, '0.00')]);
  const { items, warnings } = await importContent(workbook({ list }));
  expect([items[0].price.amount, warnings]).toEqual(['3.33', []]);
});

test.each([27, 30, 34, 35, 36, 50, 55, 56, 58])(
  'reads the first cell of the built-in format %i as a date',
  async (id) => {
    const list = sheet(['Title', 'Date'], ['A', formatted(1979, 'dd/mm/yy')]);
    const book = { SheetNames: ['list'], Sheets: { list } };
    const { files } = read(write(book, { type: 'buffer' }), { bookFiles: true });
    const parts = Object.entries(files)
      .filter(([name]) => /\.(?:xml|rels)$/.test(name))
      .map(([name, { content }]) => [
        name,
        Buffer.from(content)
          .toString()
          .replace(/(?<=<xf numFmtId=")[1-9]\d*/g, id),
      ]);
    const { items } = await importContent(await zipOf(Object.fromEntries(parts)));
    expect(items[0]).toMatchObject({ year: 1905, dateText: '1905-06-01' });
  },
);

test.each(['ods', 'biff8'])('reads a workbook of the type %s', async (bookType) => {
  const list = sheet(
    ['Title', 'Country', 'Price (EUR)', 'Weight', 'Bought'],
    [
      { t: 's', v: 'Säerin', l: { Target: 'https://example.org/a' } },
      'Österreich',
      12.5,
      formatted(3.456, '0.0'),
      formatted(44231, 'yyyy-mm-dd'),
    ],
  );
  const file = write({ SheetNames: ['list'], Sheets: { list } }, { type: 'buffer', bookType });
  expect((await importContent(file)).items).toMatchObject([
    {
      name: 'Säerin',
      country: 'Österreich',
      price: { amount: '12.50', currency: 'EUR' },
      custom: { weight: '3.456', bought: '2021-02-04', title_link: 'https://example.org/a' },
    },
  ]);
});

test('shows a date in the user’s own short format as it is', async () => {
  const list = sheet(
    ['Title', 'Date'],
    ['A', formatted(44231, 'm/d/yy;@')],
    ['B', formatted(44231, 'h:mm:ss')],
  );
  const { items } = await importContent(workbook({ list }));
  expect(items.map(({ dateText }) => dateText)).toEqual(['2/4/21', '0:00:00']);
});
