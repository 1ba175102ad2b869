import { describe, expect, test } from 'vitest';
import cases from '../../../../testing/cases/values.json' with { type: 'json' };
import { importColumn, importContent } from '../../../../testing/import-files.ts';

const toNumber = (amount: string | null | undefined) => (amount ? Number(amount) : null);

describe.each(['Price', 'price'])('under the header %s', (header) => {
  test.each(cases.priceColumns.filter(({ amounts }) => amounts))('reads $cells', async (column) => {
    const { items } = await importColumn(header, column.cells, { currency: 'SEK' });
    expect(items.map(({ price }) => toNumber(price?.amount))).toEqual(
      column.amounts?.map(toNumber),
    );
    expect(items.map(({ price }) => price?.currency ?? 'SEK')).toEqual(
      column.currencies ?? column.cells.map(() => 'SEK'),
    );
  });

  test.each(cases.priceColumns.filter(({ ambiguous }) => ambiguous))(
    'asks about $cells',
    async ({ cells }) => {
      await expect(importColumn(header, cells)).rejects.toThrow(/"price".*row 2.*--decimal/i);
    },
  );
});

test('--decimal settles an ambiguous column', async () => {
  const amountWith = async (decimal: '.' | ',') =>
    (await importColumn('Price', ['25.000'], { decimal })).items[0]?.price?.amount;
  expect(await amountWith('.')).toBe('25.00');
  expect(await amountWith(',')).toBe('25000.00');
});

test('another column settles it too, with a warning', async () => {
  const { items, warnings } = await importContent('Title;Price €;Weight\nA;25.000;0,5\n');
  expect(items[0]?.price?.amount).toBe('25000.00');
  expect(warnings).toEqual([{ message: expect.stringContaining('decimal comma') }]);
});

test('a column that mixes both marks settles nothing', async () => {
  await expect(importColumn('Price', ['1,5', '2.5', '1.250'])).rejects.toThrow('row 4');
});

test.each(['ask dealer', '-5', '10-20', '12 Taler', '€12 CAD', '9'.repeat(16)])(
  'warns of %s, and keeps it on the item',
  async (text) => {
    const { items, source, warnings } = await importColumn('Price', ['4.50', text], {
      currency: 'EUR',
    });
    expect(items[1]).toMatchObject({ price: null, custom: { price_as_written: text } });
    expect(source.customFields).toMatchObject([{ key: 'price_as_written', type: 'text' }]);
    expect(warnings).toEqual([
      { row: 3, cause: expect.stringContaining('Price'), message: expect.stringContaining(text) },
    ]);
  },
);

test("drops a float's noise quietly, and real digits only with a warning", async () => {
  const { items, warnings } = await importColumn('Price €', ['12.300000000000001', '0.123456']);
  expect(items.map(({ price }) => price?.amount)).toEqual(['12.30', '0.1235']);
  expect(warnings).toMatchObject([{ row: 3 }]);
});

describe('the currency', () => {
  const collection = { currency: 'CAD', customFields: [] };
  const currencies = async (...args: Parameters<typeof importContent>) =>
    (await importContent(...args)).items.map(({ price }) => price?.currency);

  test('comes from the cell, its own column, the header, the option or the collection', async () => {
    const csv = 'Title,Price,Currency\nA,£1,\nB,1,chf\nC,1 zł,\nD,1,\n';
    expect(await currencies(csv, { currency: 'SEK' }, collection)).toEqual([
      'GBP',
      'CHF',
      'PLN',
      'SEK',
    ]);
    expect(await currencies('Title,Price (EUR)\nA,1\n', { currency: 'SEK' })).toEqual(['EUR']);
    expect(await currencies('Title,Price\nA,1\n', {}, collection)).toEqual(['CAD']);
  });

  test('is the default when nothing names one, with a single warning', async () => {
    const { items, warnings } = await importColumn('Price', ['1', '2']);
    expect(items[1]?.price?.currency).toBe('USD');
    expect(warnings).toEqual([{ message: expect.stringContaining('--currency') }]);
  });

  test('is the browser’s only if nothing else names one', async () => {
    const local = { localCurrency: 'JPY' };
    expect(await currencies('Title,Price\nA,1\n', local)).toEqual(['JPY']);
    expect(await currencies('Title,Price\nA,£1\nB,2\n', local)).toEqual(['GBP', 'GBP']);
    expect(await currencies('Title,Price\nA,1\n', local, collection)).toEqual(['CAD']);
  });

  test('of a shared sign is narrowed by its surroundings, or asked for', async () => {
    expect(await currencies('Title,Price\nA,$1\n', {}, collection)).toEqual(['CAD']);
    expect(await currencies('Title,Price\nA,$1\n', { currency: 'EUR' })).toEqual(['USD']);
    expect(await currencies('Title,Price\nA,1 kr\n', { currency: 'NOK' })).toEqual(['NOK']);
    await expect(currencies('Title,Price\nA,1 kr\n')).rejects.toThrow('--currency');
  });

  test('is never made up for a row that names an unknown one', async () => {
    const { items } = await importContent('Title,Price,Currency\nA,1,EUR\nB,2,Taler\n');
    expect(items[1]).toMatchObject({ price: null, custom: { price_as_written: '2 Taler' } });
  });
});

test('warns once where a price’s own sign contradicts the currency column', async () => {
  const csv = 'Title,Price,Currency\nA,£5,EUR\nB,£6,EUR\nC,$7,CAD';
  const { items, warnings } = await importContent(csv);
  expect(items.map(({ price }) => price.currency)).toEqual(['GBP', 'GBP', 'CAD']);
  expect(warnings).toEqual([{ message: expect.stringMatching(/"GBP" where .* "EUR"/) }]);
});
