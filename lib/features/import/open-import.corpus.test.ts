import { readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { readDate } from '#lib/basics/dates/read-date.ts';
import { amountUnits } from '#lib/basics/money/money.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import { corpusPath } from '../../../testing/corpus.ts';
import { fileWith, importFile } from '../../../testing/import-files.ts';
import type { ImportOptions } from './import-options.ts';
import { openTable } from './read/open-table.ts';
import { cellText } from './read/table.ts';

const importCorpus = (file: string, options?: ImportOptions) =>
  importFile(corpusPath(file), options);

/** The rows of a file as objects, before any column is mapped. */
async function records(file: string, options: ImportOptions = {}) {
  const warn = () => undefined;
  const table = await openTable(corpusPath(file), { options, isHeader: () => false, warn });
  const rows = (await Array.fromAsync(table.batches(warn))).flat();
  return rows.map(({ cells }) =>
    Object.fromEntries(table.headers().map((header, index) => [header, cellText(cells[index])])),
  );
}

test("Tate's artworks give the counts of the raw file", async () => {
  const { items, warnings } = await importCorpus('tate/artworks.csv');
  const count = (...tests: ((item: ItemDraft) => boolean)[]) =>
    items.filter((item) => tests.every((passes) => passes(item))).length;
  const from = (country: string | null) => (item: ItemDraft) => item.country === country;
  const dated = (year: number | null) => (item: ItemDraft) => item.year === year;
  const about = (topic: string) => (item: ItemDraft) => item.topics.includes(topic);

  expect(items).toHaveLength(69_202);
  expect(count(from('France'))).toBe(799);
  expect(count(from('France'), ({ year }) => year !== null && year >= 1900 && year <= 1950)).toBe(
    341,
  );
  expect(count(from(null))).toBe(3_123);
  expect(count(dated(null))).toBe(5_397);
  expect(count(dated(1819))).toBe(3_150);
  expect(count(about('sea'), about('boat, sailing'))).toBe(856);
  expect(count((item) => about('sea')(item) || about('boat, sailing')(item))).toBe(5_432);
  expect(count(from('United Kingdom'), dated(1819), about('river'), about('bridge'))).toBe(109);
  expect(warnings).toEqual([]);
});

test("the year read from a date agrees with Tate's for at least 98.9% of works", async () => {
  const dates = await records('tate/dates.csv');
  const works = (rows: typeof dates) => rows.reduce((sum, row) => sum + Number(row.works), 0);
  const agreeing = dates.filter(
    ({ dateText = '', startYear }) => String(readDate(dateText).year ?? '') === startYear,
  );
  expect(works(agreeing) / works(dates)).toBeGreaterThanOrEqual(0.989);
});

test('LEGO prices add up exactly', async () => {
  const { items } = await importCorpus('lego/legosets.csv', { map: { price: 'USD_MSRP' } });
  const amounts = (sets: ItemDraft[]) =>
    sets.flatMap(({ price }) => (price?.currency === 'USD' ? amountUnits(price.amount) : []));
  const total = (sets: ItemDraft[]) => amounts(sets).reduce((sum, amount) => sum + amount);
  const starWars = items.filter(({ topics }) => topics.includes('Star Wars'));

  expect(items).toHaveLength(6_172);
  expect(amounts(items)).toHaveLength(5_817);
  expect(total(items)).toBe(amountUnits('162275.7599'));
  expect(Math.max(...amounts(items).map(Number))).toBe(Number(amountUnits('789.99')));
  expect(starWars).toHaveLength(379);
  expect(total(starWars)).toBe(amountUnits('18316.98'));
});

test.each([
  ['berlin/MKAntikeRomischeRepu.csv', 1_397],
  ['berlin/MKNeuzeit19Jh.csv', 865],
])('%s gives %i coins, and a year for every date', async (file, count) => {
  const { items } = await importCorpus(file);
  expect(items).toHaveLength(count);
  expect(items.filter(({ dateText, year }) => dateText !== null && year === null)).toEqual([]);
});

test.each([
  ['cards/dragonshield-collection.csv', 2_453],
  ['cards/manabox-collection.csv', 3_743],
])('%s gives %i cards with quantities and prices', async (file, count) => {
  const { items, source } = await importCorpus(file);
  expect(items).toHaveLength(count);
  expect(source.fields).toEqual(expect.arrayContaining(['name', 'quantity', 'price']));
});

test.each([
  ['watkins', 'watkins.csv', { items: 80, pictures: 80, warnings: 0 }],
  ['senjafuda', 'senjafuda-metadata.csv', { items: 9, pictures: 8, warnings: 1 }],
])('%s finds its pictures from the folder alone', async (folder, file, expected) => {
  for (const imagesDir of [corpusPath(folder), corpusPath(folder, 'objects')]) {
    const { rows, warnings } = await importCorpus(`${folder}/${file}`, { imagesDir });
    const pictures = rows.filter((row) => row.pictures.length === 1).length;
    expect({ items: rows.length, pictures, warnings: warnings.length }).toEqual(expected);
  }
});

test('Mac Roman with bare carriage returns is recognised', async () => {
  const { items, source } = await importCorpus('mac-roman/electronicArtArgentina.csv');
  expect(items).toHaveLength(1_593);
  expect(source.columns[0]).toMatchObject({ header: 'año', field: 'year' });
});

test.each([
  ['coins-format9.tc', 1, 0],
  ['tabletest.tc', 3, 0],
  ['with-image.tc', 1, 1],
  ['demo_en.db', 21, 53],
])('%s gives %i items with %i pictures, and no price or warning', async (file, items, pictures) => {
  const { rows, warnings } = await importCorpus(`native/${file}`);
  const decode = async ({ read }) => sharp(await read()).stats();
  const decoded = await Promise.all(rows.flatMap((row) => row.pictures).map(decode));
  expect([rows.length, decoded.length]).toEqual([items, pictures]);
  expect([rows.filter(({ draft }) => draft.price), warnings]).toEqual([[], []]);
});

test('all 11 files of csv-spectrum match their JSON', async () => {
  const files = readdirSync(corpusPath('csv-spectrum/csvs'));
  expect(files).toHaveLength(11);
  for (const file of files) {
    const read = (...parts: string[]) => readFileSync(corpusPath('csv-spectrum', ...parts), 'utf8');
    // Git may have turned the line ends of these copies into LF, though their JSON expects CRLF.
    const csv = read('csvs', file).replace(/\r?\n/g, file.includes('crlf') ? '\r\n' : '\n');
    const expected: unknown = JSON.parse(read('json', file.replace('.csv', '.json')));
    expect(await records(fileWith(csv)), file).toEqual(expected);
  }
});

describe('workbooks read as Excel shows them, with the digits that a format hides', () => {
  test.each([
    [
      'preserve-formatting',
      { '0': '1000.5577', '0.00000': '1000.55770', 'm/d/yy': '5/20/40', 'mm/dd/yy': '05/20/40' },
    ],
    ['adjust_floating_point_error', { 'actual PO4 (values)': '274.66' }],
    ['test_scientific_notation', { scientific_notation: '0.000000427335427525861' }],
    ['multiline-headers', { Region: 'A', 'Caloric contribution (%)': 'B' }],
  ])('%s', async (file, cells) => {
    expect(await records(`xlsx/${file}.xlsx`)).toContainEqual(expect.objectContaining(cells));
  });

  test('a merged block is one value', async () => {
    const { items } = await importCorpus('xlsx/merged-cells.xlsx', {
      header: false,
      map: { name: '1' },
    });
    expect(items).toMatchObject([{ name: 'data' }]);
  });

  test('each sheet can be chosen', async () => {
    expect(await records('xlsx/sheets.xlsx', { sheet: 'Sheet2' })).toEqual([
      { id: '2', name: 'paris' },
    ]);
  });
});
