import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { csvLine } from '#lib/basics/text/csv-line.ts';
import { joinList } from '#lib/basics/text/split-list.ts';
import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import { itemDraft } from '#lib/fields/item/item-draft.ts';
import cases from '../../../testing/cases/files.json' with { type: 'json' };
import { fileWith, importContent, importFile, toCsv } from '../../../testing/import-files.ts';
import { openImport } from './open-import.ts';

const importCase = (file: string) => importFile(`testing/cases/files/${file}`);

interface Comparable {
  topics?: string[];
  price?: { amount: string; currency: string } | null;
}

/** The cases compare amounts as numbers and topics as sets. */
function comparable({ topics, price, ...others }: Comparable): object {
  return {
    ...others,
    ...(topics && { topics: topics.toSorted() }),
    ...(price !== undefined && { price: price && { ...price, amount: Number(price.amount) } }),
  };
}

describe('the sample files', () => {
  test.each(cases.files.filter(({ items }) => items))('$file gives its items', async (sample) => {
    const { items } = await importCase(sample.file);
    expect(items.map(comparable)).toMatchObject(sample.items?.map(comparable) ?? []);
  });

  test('skipped titles and footers are reported', async () => {
    const { warnings } = await importCase('title-and-footer.csv');
    const skipped = warnings.filter(({ message }) => message.startsWith('Skipped'));
    expect(skipped.map(({ row }) => row)).toEqual([1, 2, 9]);
  });

  test("both weights, and the coin's own currency and year, are kept", async () => {
    const { items } = await importCase('repeated-headers.csv');
    expect(items[0]?.custom).toEqual({
      currency: 'Dirham (1960-date)',
      weight: '6',
      weight_2: '5.9',
      year: '1384',
    });
  });

  test('a period is narrowed, and years that count down are BC with a warning', async () => {
    const { items, warnings } = await importCase('dates-other-calendars-and-periods.csv');
    const years = Object.fromEntries(
      items.map(({ name, year, yearEnd }) => [name, [year, yearEnd]]),
    );
    expect(years).toMatchObject({
      Flint: [-2050, null],
      Jug: [1467, 1532],
      Fan: [1367, 1399],
      Scarab: [-1990, -1780],
    });
    expect(warnings).toMatchObject([{ row: 11, message: expect.stringContaining('count down') }]);
  });

  test('a bad byte gives a warning on its row', async () => {
    const { warnings } = await importCase('one-bad-byte.tsv');
    expect(warnings).toEqual([{ row: 2, message: expect.stringContaining('damaged') }]);
  });

  test('an unclosed quote stops the import before any row is given', async () => {
    const opening = openImport('testing/cases/files/unclosed-quote.csv', {}, { onWarning() {} });
    await expect(opening).rejects.toMatchObject({
      kind: 'invalid',
      message: expect.stringContaining('line 3'),
    });
  });
});

test('describes the columns and the fields that the file supplies', async () => {
  const csv = 'Title,Jahr,Grade,Shelf\nA,1900,VF,1\nB,1901,VF,2\n';
  const { source } = await importContent(csv, { skip: ['shelf'] });
  expect(source).toMatchObject({
    rowCount: 2,
    fields: ['name', 'dateText', 'year', 'yearEnd', 'custom.grade'],
    columns: [
      { header: 'Title', field: 'name', samples: ['A', 'B'] },
      { header: 'Jahr', field: 'year', samples: ['1900', '1901'] },
      { header: 'Grade', field: 'custom.grade', samples: ['VF'] },
      { header: 'Shelf', field: null, samples: ['1', '2'] },
    ],
  });
});

test('gives each warning once, however often the rows are read', async () => {
  const { source, items, warnings } = await importContent('My list\n\nTitle,Year\n,1900\n');
  await Array.fromAsync(source.rows());
  expect(items[0]?.name).toBe('Untitled');
  expect(warnings.map(({ row }) => row)).toEqual([1, 4]);
});

test('stops when it is cancelled', async () => {
  const cancel = new AbortController();
  const context = { onWarning() {}, signal: cancel.signal };
  const source = await openImport(fileWith('name\nA\n'), {}, context);
  cancel.abort();
  await expect(Array.fromAsync(source.rows())).rejects.toMatchObject({ name: 'AbortError' });
});

const numbered = (count: number) => Array.from({ length: count }, (_, index) => `c${index}`);

test.each([
  ['Row 2: name is longer than the limit of 2,000', [['name'], ['x'.repeat(2001)]]],
  [
    'limit of 100,000',
    [
      ['name', 'notes'],
      ['A', 'x'.repeat(100_001)],
    ],
  ],
  [
    'limit of 500',
    [
      ['name', 'topics'],
      ['A', numbered(501).join('|')],
    ],
  ],
  ['limit of 200 custom fields', [['name', ...numbered(201)], numbered(202)]],
  ['limit of 2,000 columns', [['name', ...numbered(2000)]]],
  ['line 2 is larger than the limit of 1 MB', [['name'], ['é'.repeat(600_000)]]],
])('names what is exceeded: %s', async (message, rows) => {
  await expect(importContent(toCsv(rows))).rejects.toThrow(message);
});

describe("Vitrine's own layout", () => {
  const awkward = fc.constantFrom(...'a é 切 , ; | \\ " \' = + - @ 0 NA'.split(' '), ' ');
  const text = fc
    .array(awkward, { minLength: 1, maxLength: 6 })
    .map((parts) => parts.join('').trim() || 'x');
  const item = fc
    .record({
      name: text,
      description: fc.tuple(text, text).map((lines) => lines.join('\r\n')),
      reference: fc.option(text),
      dateText: fc.option(text),
      year: fc.option(fc.integer({ min: -500, max: -1 })),
      topics: fc.array(text, { maxLength: 3 }).map(distinctTerms),
      price: fc.constantFrom(
        null,
        { amount: '1.250', currency: 'KWD' },
        { amount: '0.00', currency: 'EUR' },
      ),
      custom: fc.record({ note: text.map((note) => `${note}!`) }),
    })
    .map(itemDraft);
  const items = fc.array(item, { minLength: 1, maxLength: 4 });

  test('reads back exactly from CSV', async () => {
    const header =
      'name description reference dateText year yearEnd topics price currency custom.note';
    const property = fc.asyncProperty(items, async (drafts) => {
      const rows = drafts.map((draft) => [
        ...[draft.name, draft.description, draft.reference, draft.dateText],
        draft.year,
        '',
        joinList(draft.topics),
        draft.price?.amount ?? '',
        draft.price?.currency ?? '',
        draft.custom.note,
      ]);
      const csv = [header.split(' '), ...rows].map(csvLine).join('');
      expect((await importContent(csv)).items).toEqual(drafts);
    });
    await fc.assert(property, { numRuns: 200 });
  });

  test('reads back exactly from JSON Lines, without what Vitrine derives', async () => {
    const derived = { id: 7, version: 2, smallImage: { url: '/images/a', width: 1, height: 1 } };
    const property = fc.asyncProperty(items, async (drafts) => {
      const lines = drafts.map((draft) => JSON.stringify({ ...derived, ...draft }));
      expect((await importContent(lines.join('\n'))).items).toEqual(drafts);
    });
    await fc.assert(property, { numRuns: 200 });
  });
});

test('says so when a file has only a header', async () => {
  const { warnings } = await importContent('Title,Year\n');
  expect(warnings).toEqual([{ message: expect.stringContaining('no items') }]);
});
