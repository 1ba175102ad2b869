import { utils, type WorkSheet, write } from '@e965/xlsx';
import { expect, test } from 'vitest';
import { importContent } from '../../../../testing/import-files.ts';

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
