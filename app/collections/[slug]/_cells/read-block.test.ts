import { describe, expect, it } from 'vitest';
import { LIMITS } from '#lib/basics/limits.ts';
import { itemInputSchema } from '#lib/fields/item/item-input.ts';
import { formFields } from '../_edit/form-fields.ts';
import { cellField } from './cell-fields.ts';
import { readBlock, splitBlock } from './read-block.ts';

const customFields = [
  { key: 'grade', label: 'Grade', type: 'choice', choices: ['VF', 'XF'] },
  { key: 'sold', label: 'Sold', type: 'boolean', choices: [] },
  { key: 'bought', label: 'Bought', type: 'date', choices: [] },
];
const collection = { currency: 'EUR', customFields };
const fieldOf = (name) => cellField(name, formFields(collection, '.'), itemInputSchema(collection));

function paste(text, names, rows = [{ id: 1 }, { id: 2 }]) {
  const columns = names.map((name) => ({ name, field: fieldOf(name) }));
  return readBlock(splitBlock(text), { rows, columns, customFields }).map(({ values }) => values);
}

describe('a cell’s text', () => {
  const dated = { dateText: 'AH 1384', year: 1965, yearEnd: null };
  const pounds = { price: { amount: '1.00', currency: 'GBP' } };
  it.each([
    ['year', 'c.1801–10', {}, { dateText: 'c.1801–10', year: 1801, yearEnd: 1810 }],
    ['year', 'AH 1384?', dated, { dateText: 'AH 1384?', year: 1965, yearEnd: null }],
    ['year', '1970', dated, { dateText: '1970', year: 1970, yearEnd: null }],
    ['yearEnd', '44 BC', {}, { yearEnd: -44 }],
    ['price', '12,50', pounds, { price: { amount: '12.50', currency: 'GBP' } }],
    ['topics', 'boat, sailing | a\\|b', {}, { topics: ['boat, sailing', 'a|b'] }],
    ['description', 'One\r\nTwo', {}, { description: 'One\nTwo' }],
    ['custom.grade', 'vf ', {}, { custom: { grade: 'VF' } }],
    ['custom.sold', 'TRUE', {}, { custom: { sold: true } }],
    ['custom.sold', '', {}, { custom: { sold: null } }],
    ['custom.bought', '19.02.2021', {}, { custom: { bought: '2021-02-19' } }],
  ])('in %s reads %j', (name, text, row, values) => {
    expect(fieldOf(name).read(text, row).values).toEqual(values);
  });

  it.each([
    ['name', ' ', 'Name is required.'],
    ['quantity', 'many', 'Quantity must be a whole number.'],
    ['custom.sold', 'perhaps', 'Sold must be one of Yes, No.'],
    ['custom.bought', '04/02/2021', 'Bought must be a date, such as 2021-02-04.'],
  ])('in %s refuses %j', (name, text, reason) => {
    expect(fieldOf(name).read(text, {})).toBe(reason);
  });

  it('reads back the topics that it shows', () => {
    const topics = ['a|b', 'c\\', 'd, e'];
    expect(fieldOf('topics').read(fieldOf('topics').textOf({ topics }), {}).values).toEqual({
      topics,
    });
  });
});

describe('a pasted block', () => {
  it('keeps quoted tabs, quotes and lines, and has no row after its last line end', () => {
    expect(paste('A\t"One\n""Two""\tThree"\r\n"Blue" B\t\r\n', ['name', 'description'])).toEqual([
      { name: 'A', description: 'One\n"Two"\tThree', custom: {} },
      { name: '"Blue" B', custom: {} },
    ]);
  });

  it('clears a cell for an empty line, and leaves out the cells that would not change', () => {
    const rows = ['Same', 'Cleared', 'Old'].map((summary, id) => ({ id, summary }));
    expect(paste('Same\n\nNew\n', ['summary'], rows)).toMatchObject([
      { summary: null },
      { summary: 'New' },
    ]);
  });

  it('takes only blanks for a column that cannot be edited, and never shifts past it', () => {
    const names = ['name', 'smallImage', 'summary'];
    expect(paste('A\t\tB', names)).toMatchObject([{ name: 'A', summary: 'B' }]);
    expect(() => paste('A\tB', names)).toThrow(
      'column 2 of the block (“B”): Picture cannot be edited.',
    );
  });

  it.each([
    ['A\t1\nB\tfew', 'Row 2, column 2 of the block (“few”): Quantity must be a whole number.'],
    ['A\t1\t2', 'The block has 3 columns, but from this cell on the table has 2.'],
    ['A\nB\nC', 'The block has 3 rows, but from this cell on the table has 2.'],
    ['A\n'.repeat(LIMITS.pastedCells + 1), 'more than the limit of 10,000 cells'],
  ])('is refused with the reason', (text, reason) => {
    expect(() => paste(text, ['name', 'quantity'])).toThrow(reason);
  });
});
