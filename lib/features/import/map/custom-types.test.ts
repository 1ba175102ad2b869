import { describe, expect, it } from 'vitest';
import { fileWith, importColumn, importContent, toCsv } from '#testing/import-files.ts';
import { openImport } from '../open-import.ts';

const money = (amount, currency) => ({ amount, currency });
const valuesOf = ({ items }, key) => items.map(({ custom }) => custom[key]);
const having = (type) => ({
  currency: 'CHF',
  customFields: [{ key: 'extra', label: 'Extra', type, choices: [] }],
});

describe('--type', () => {
  it.each([
    ['Extra', ['12,5 €', '$3', 'NA'], {}, [money('12.50', 'EUR'), money('3.00', 'USD'), undefined]],
    ['Extra (GBP)', ['4'], {}, [money('4.00', 'GBP')]],
    [
      'Extra',
      ['1.250', '$2'],
      { decimal: ',', currency: 'CAD' },
      [money('1250.00', 'CAD'), money('2.00', 'CAD')],
    ],
  ])('reads %s with %j as money', async (header, cells, options, values) => {
    const read = await importColumn(header, cells, {
      map: { 'custom.paid': header },
      type: { paid: 'money' },
      ...options,
    });
    expect(valuesOf(read, 'paid')).toEqual(values);
  });

  it('gives bare amounts the currency of their row’s price', async () => {
    const read = await importContent('Title,Price,Currency,Fee\nA,1,EUR,2\nB,1,JPY,3', {
      type: { fee: 'money' },
    });
    expect(valuesOf(read, 'fee')).toEqual([money('2.00', 'EUR'), money('3', 'JPY')]);
  });

  it.each([
    [['a|b, c', 'a | A'], {}, [['a', 'b, c'], ['a']]],
    [['a; b, c;', ';'], {}, [['a', 'b, c'], undefined]],
    [
      ['Cent (Dime, USD), 2,5 g', '1,2'],
      {},
      [
        ['Cent (Dime, USD)', '2,5 g'],
        ['1', '2'],
      ],
    ],
    [['a, b/c'], { listSeparator: '/' }, [['a, b', 'c']]],
    [['a, b'], { listSeparator: 'none' }, [['a, b']]],
  ])('reads %j as lists', async (cells, options, values) => {
    const read = await importColumn('Extra', cells, { type: { extra: 'list' }, ...options });
    expect(valuesOf(read, 'extra')).toEqual(values);
  });

  it.each(['money', 'number', 'date', 'boolean', 'link'])(
    'keeps what does not fit a %s field',
    async (type) => {
      const { items, rows, warnings } = await importColumn('Extra', ['on request'], {
        type: { Extra: type },
      });
      expect(items[0].custom).toEqual({ extra_as_written: 'on request' });
      expect(rows[0].unfit).toEqual([{ field: 'custom.extra', text: 'on request' }]);
      expect(warnings).toMatchObject([{ row: 2 }]);
    },
  );

  it('keeps a column from the built-in field that it would go to', async () => {
    const { items } = await importColumn('Tags', ['a; b'], { type: { 'custom.tags': 'list' } });
    expect(items).toMatchObject([{ topics: [], custom: { tags: ['a', 'b'] } }]);
  });

  it.each([
    [{ type: { extra: 'colour' } }, /^--type must be one of text, .*list, not "colour"/],
    [{ type: { other: 'list' } }, '--type names "other", but the file has "Title", "Extra"'],
    [{ type: { extra: 'list', Extra: 'text' } }, 'twice'],
    [{ type: { extra: 'list' }, skip: ['Extra'] }, '--type and --skip'],
    [{ type: { extra: 'list' }, map: { summary: 'Extra' } }, 'is read as summary'],
    [{ type: { extra: 'list' } }, 'is of the type text, not list'],
  ])('refuses %j', async (options, message) => {
    await expect(importColumn('Extra', ['a'], options, having('text'))).rejects.toThrow(message);
  });
});

it('reads a column as the type that the collection’s field has', async () => {
  const read = async (cell, type) =>
    valuesOf(await importColumn('Extra', [cell], {}, having(type)), 'extra');
  expect(await read('7', 'money')).toEqual([money('7.00', 'CHF')]);
  expect(await read('a; b', 'list')).toEqual([['a', 'b']]);
});

it('gives a text field the whole of an exported amount', async () => {
  const read = await importContent(
    'name,custom.extra,custom.extra.currency\nA,1.50,EUR',
    {},
    having('text'),
  );
  expect(read.items[0].custom).toEqual({ extra: '1.50 EUR' });
});

describe.each([
  [
    'Technique',
    ['Silber, Denar, geprägt', 'Gold, Aureus, geprägt', 'Silber, Quinar, geprägt'],
    'text',
    'list',
  ],
  ['Colours', ['red, blue', 'blue, green', 'green', 'red'], 'text', 'list'],
  ['Uses', ['a|b', 'c'], 'text', 'list'],
  ['GBP_Postage', ['9.99', '12'], 'number', 'money'],
  ['Postage', ['1,50 €', '£2'], 'text', 'money'],
  ['Maker', ['Romano, Gustavo', 'Romano, Ana', 'Landi, Gustavo', 'Landi, Ana'], 'text', undefined],
  [
    'Story',
    ['Found in a field, cleaned, and sold', 'Bought in Rome, lost, found again'],
    'text',
    undefined,
  ],
  ['Height (ft)', ['12', '7.5'], 'number', undefined],
  ['Depth', ['12 ft', '7 ft'], 'text', undefined],
])('a column %s of %j', (header, cells, released, suggested) => {
  async function columnIn(takesSuggestions) {
    const file = fileWith(toCsv([['Title', header], ...cells.map((cell) => ['Item', cell])]));
    return (await openImport(file, {}, { takesSuggestions, onWarning: () => undefined }))
      .columns[1];
  }

  it(`stays ${released} on the command line`, async () => {
    expect(await columnIn(false)).toMatchObject({ type: released, suggestedType: suggested });
  });

  it(`is ${suggested ?? released} in the wizard`, async () => {
    expect((await columnIn(true)).type).toBe(suggested ?? released);
  });
});
