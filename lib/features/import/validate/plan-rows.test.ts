import { describe, expect, test } from 'vitest';
import cases from '../../../../testing/cases/values.json' with { type: 'json' };
import { importColumn, importContent } from '../../../../testing/import-files.ts';

describe('a column of days', () => {
  test.each(cases.dateColumns.filter(({ dates }) => dates))('reads $cells', async (column) => {
    const { items } = await importColumn('Bought', column.cells);
    expect(items.map(({ custom }) => custom.bought)).toEqual(column.dates);
  });

  test.each(cases.dateColumns.filter(({ ambiguous }) => ambiguous))(
    'asks about $cells',
    async ({ cells }) => {
      await expect(importColumn('Bought', cells)).rejects.toThrow(/"Bought".*--date-order/);
      const { items } = await importColumn('Bought', cells, { dateOrder: 'mdy' });
      expect(items[0]?.custom.bought).toBe('2021-04-02');
    },
  );

  test('warns of a cell that is in the other order', async () => {
    const { warnings } = await importColumn('Bought', ['19/02/2021', '02/19/2021']);
    expect(warnings).toEqual([{ row: 3, message: expect.stringContaining('the month first') }]);
  });

  test('puts the day first where dots are used, and says so', async () => {
    const { items, warnings } = await importColumn('Bought', ['04.02.2021']);
    expect(items[0]?.custom.bought).toBe('2021-02-04');
    expect(warnings).toEqual([{ message: expect.stringContaining('--date-order') }]);
  });
});

describe("the item's date", () => {
  test('keeps its text unless it is a bare year, and warns only if that is unreadable', async () => {
    const cells = ['1840.0', 'c.1801–10', '04/02/2021', 'n.d.', '#N/A', '20016'];
    const { items, warnings } = await importColumn('Year', cells);
    expect(items.map(({ dateText, year, yearEnd }) => [dateText, year, yearEnd])).toEqual([
      [null, 1840, null],
      ['c.1801–10', 1801, 1810],
      ['04/02/2021', 2021, null],
      ['n.d.', null, null],
      [null, null, null],
      ['20016', null, null],
    ]);
    expect(warnings).toMatchObject([{ row: 7 }]);
  });

  test('takes stated years over those of the text', async () => {
    const { items } = await importContent('name,dateText,year,yearEnd\nA,1920s,1925,\nB,1920s,,\n');
    expect(items).toMatchObject([
      { dateText: '1920s', year: 1925, yearEnd: null },
      { dateText: '1920s', year: null },
    ]);
  });

  test('keeps an end that is before the start as text', async () => {
    const { items, warnings } = await importContent('Title,Year,End year\nA,1900,1890\n');
    expect(items[0]).toMatchObject({ dateText: '1900–1890', year: 1900, yearEnd: null });
    expect(warnings).toMatchObject([{ row: 2 }]);
  });
});

describe('topics', () => {
  test.each([
    ['Tags', ['a, b; c;', 'd'], ['a, b', 'c']],
    ['Tags', ['a, A, b'], ['a', 'b']],
    ['Tags', ['a\nb'], ['a', 'b']],
    ['topics', ['boat, sailing'], ['boat, sailing']],
    ['topics', [String.raw`a\|b|c\\|d\e`], ['a|b', 'c\\', 'd\\e']],
  ])('under %s are split from %j', async (header, cells, topics) => {
    expect((await importColumn(header, cells)).items[0]?.topics).toEqual(topics);
  });

  test('are split as the option says', async () => {
    const topicsWith = async (topicSeparator: string) =>
      (await importColumn('Tags', ['a, b/c'], { topicSeparator })).items[0]?.topics;
    expect(await topicsWith('/')).toEqual(['a, b', 'c']);
    expect(await topicsWith('none')).toEqual(['a, b/c']);
  });
});

test('a quantity is 1 unless the cell gives a whole number', async () => {
  const { items, warnings } = await importColumn('Qty', ['2.0', '3x', '0', '', 'a few']);
  expect(items.map(({ quantity }) => quantity)).toEqual([2, 3, 0, 1, 1]);
  expect(items[4]?.custom).toEqual({ qty_as_written: 'a few' });
  expect(warnings).toMatchObject([{ row: 6 }]);
});

test('N/A is blank in a foreign file and text in an own one, and either is reported', async () => {
  const foreign = await importContent('Name,Country\nN/A,N/A\n');
  expect(foreign.items).toMatchObject([{ name: 'N/A', country: null }]);
  expect(foreign.warnings[0]?.message).toContain('--literal');

  const own = await importContent('name,country\nA,N/A\n');
  expect(own.items[0]?.country).toBe('N/A');
  expect(own.warnings[0]?.message).toContain('--no-literal');
});
