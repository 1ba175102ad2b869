import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { itemDraft } from '#lib/fields/item/item-draft.ts';
import { itemInputSchema } from '#lib/fields/item/item-input.ts';
import { anyItem, CUSTOM_FIELDS } from '#testing/browse-model.ts';
import cases from '#testing/cases/values.json' with { type: 'json' };
import { findConflicts, readEdits, realEdits } from './form-edits.ts';
import { formFields } from './form-fields.ts';

const collection = { currency: 'EUR', customFields: CUSTOM_FIELDS };
const fields = formFields(collection, '.');
const blank = itemDraft({ name: 'Item' });
const read = (edits, using = fields) => readEdits(realEdits(using, blank, edits));

it.each(cases.dates)('reads the date $text', ({ text, year, yearEnd }) => {
  expect(read({ dateText: [text] })).toMatchObject({ dateText: text, year, yearEnd });
});

it.each([
  ['12,50', '.', '12.50'],
  ['12.50', ',', '12.50'],
  ['1.250', '.', '1.250'],
  ['1.250', ',', '1250'],
])('reads the price %s, where the decimal mark is "%s", as %s', (text, mark, amount) => {
  expect(read({ price: [text, 'EUR'] }, formFields(collection, mark)).price.amount).toBe(amount);
});

it('names every field that it cannot read', () => {
  const edits = {
    price: ['cheap', 'EUR'],
    quantity: [''],
    dateText: ['x', '1900', '1800'],
    'custom.weight': ['a'],
  };
  expect(Object.keys(read(edits).fields).sort()).toEqual(Object.keys(edits).sort());
});

it.each(['.', ','])('gives back what it shows, where the decimal mark is "%s"', async (mark) => {
  const property = fc.property(anyItem, (values) => {
    const edits = formFields(collection, mark).map((field) => ({
      field,
      typed: field.show(itemDraft(values)),
    }));
    expect(itemInputSchema(collection).parse(readEdits(edits))).toMatchObject(values);
  });
  await fc.assert(property);
});

it('finds a conflict only where both have changed a field, and differently', () => {
  const edits = realEdits(fields, blank, {
    name: ['Mine'],
    summary: ['Both'],
    reference: ['Mine alone'],
  });
  const latest = itemDraft({ name: 'Theirs', summary: 'Both', country: 'Theirs alone' });
  expect(findConflicts(edits, blank, latest)).toMatchObject([
    { typed: ['Mine'], theirs: ['Theirs'] },
  ]);
});

it('shows a stored line break as a space, and sends only the field that was edited', () => {
  const item = itemDraft({ name: 'Penny\nBlack', dateText: 'In\nMay', description: 'A\r\nB' });
  const typed = { name: ['Penny Black'], dateText: ['In May'], description: ['A\nB'] };
  expect(realEdits(fields, item, typed)).toEqual([]);
  const edits = realEdits(fields, item, { ...typed, quantity: ['2'] });
  expect(readEdits(edits)).toEqual({ quantity: 2, custom: {} });
});
