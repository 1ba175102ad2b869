import { describe, expect, it } from 'vitest';
import { DRAFT_FIELDS } from '#lib/fields/item/item-draft.ts';
import { CUSTOM_TYPE_NAMES, CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { addItem } from '#lib/writes/editing/edit-item.ts';
import { restoreItem, trashItem } from '#lib/writes/trash/trash-item.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { edit } from '#testing/changes.ts';
import { seedField } from '#testing/one-field.ts';
import { list } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { changeField } from './change-field.ts';
import { previewConversion } from './preview-conversion.ts';

const context = await testStorage();
const { em } = context;
const euros = (amount) => ({ amount, currency: 'EUR' });
const change = ({ slug }, body) => changeField(context, slug, 'f', body);
const preview = ({ slug }, body) => previewConversion(em, slug, { key: 'f', ...body });

describe('changing a type', () => {
  it.each([
    ['text', ['5,9', '1.250', '12,25'], 'number', ['5.9', '1250', '12.25']],
    ['text', ['04/02/1998', '13/03/1998'], 'date', ['1998-02-04', '1998-03-13']],
    ['text', ['ja', 'No', '1'], 'boolean', [true, false, true]],
    ['text', ['Gold', 'gold ', 'Gold'], 'choice', ['Gold', 'Gold', 'Gold']],
    ['text', ['Silber, Denar', 'Gold'], 'list', [['Silber', 'Denar'], ['Gold']]],
    ['text', ['12,50 €', '3'], 'money', [euros('12.50'), euros('3.00')]],
    ['number', ['1.250'], 'money', [euros('1.25')]],
    ['number', ['2352892'], 'text', ['2352892']],
    ['money', [euros('12.50')], 'number', ['12.50']],
    ['list', [['boat, sailing', 'sea']], 'text', ['boat, sailing; sea']],
  ])('reads %s %j as %s', async (from, values, type, expected) => {
    const field = await seedField(context, values, { type: from });
    expect((await change(field, { type })).field).toMatchObject({ type, kept: 0, keptIn: null });
    expect(await field.values()).toEqual(expected);
  });

  const EXAMPLES = {
    text: ['heavy', '5', 'https://example.org/a', 'N/A', 'a, b', '2021-02-04'],
    number: ['1', '-5.90'],
    date: ['2021-02-04'],
    choice: ['VF', 'yes'],
    boolean: [true, false],
    link: ['https://example.org/a'],
    money: [euros('12.50'), { amount: '3.00', currency: 'GBP' }],
    list: [['a', 'b'], ['7']],
  };

  it.each(CUSTOM_TYPE_NAMES)('from %s to any other loses nothing, and is undone', async (from) => {
    const choices = from === 'choice' ? ['VF', 'yes', 'unused'] : [];
    const field = await seedField(context, EXAMPLES[from], { type: from, choices });
    const state = async () => [await field.fields(), await field.read(DRAFT_FIELDS)];
    const start = await state();
    for (const type of CUSTOM_TYPE_NAMES.filter((name) => name !== from)) {
      const done = await change(field, { type });
      const rule = CUSTOM_TYPES[type].rule(done.field.choices);
      const kept = await field.values('f_as_written');
      for (const [place, value] of (await field.values()).entries()) {
        if (value === null) expect(kept[place]).toEqual(expect.any(String));
        else expect([rule.parse(value), kept[place]]).toEqual([value, null]);
      }
      await undo(context, done.operationId);
      expect(await state()).toEqual(start);
    }
  });

  it('shows what fits first, and keeps the rest where a search finds it', async () => {
    const field = await seedField(context, ['5,9', 'heavy', '7', 'heavy', null]);
    expect(await preview(field, { type: 'number' })).toMatchObject({
      fitting: { count: 2, examples: [{ before: '5,9', after: '5.9' }, { before: '7' }] },
      unfit: { count: 2, examples: [{ before: 'heavy' }] },
    });
    expect(await change(field, { type: 'number' })).toMatchObject({
      summary: 'Made “F” a number field, and kept 2 values in “F (as written)”',
      field: { converted: 2, kept: 2, keptIn: 'f_as_written' },
    });
    expect(await field.values('f_as_written')).toEqual([null, 'heavy', null, 'heavy', null]);
    expect((await list(em, field.slug, 'q=heavy', ['id'])).items).toHaveLength(2);
  });

  it('never overwrites what was kept before', async () => {
    const field = await seedField(context, ['heavy']);
    await change(field, { type: 'number' });
    await edit(context, field.ids[0], { custom: { f: '5' } });
    await change(field, { type: 'date' });
    const [{ custom }] = await field.read(['custom']);
    expect(custom).toEqual({ f_as_written: 'heavy', f_as_written_2: '5' });
  });

  it('asks about values that can be read in two ways', async () => {
    const field = await seedField(context, ['04/02/2021']);
    expect((await preview(field, { type: 'date' })).question.text).toBe(
      'What does “04/02/2021” mean?',
    );
    await expect(change(field, { type: 'date' })).rejects.toThrow('{"dateOrder":"mdy"}');
    await change(field, { type: 'date', dateOrder: 'mdy' });
    expect(await field.values()).toEqual(['2021-04-02']);
  });

  it('takes the currency from the label, and converts items in the trash', async () => {
    const field = await seedField(context, ['9.99'], { label: 'GBP_MSRP', type: 'number' });
    await trashItem(context, field.ids[0]);
    await change(field, { type: 'money', label: 'List price' });
    await restoreItem(context, field.ids[0]);
    expect(await field.values()).toEqual([{ amount: '9.99', currency: 'GBP' }]);
    expect(await field.fields()).toMatchObject([{ key: 'f', label: 'List price' }]);
  });

  it('lets no save that runs meanwhile store a value of the old type', async () => {
    const field = await seedField(context, ['5']);
    const add = () => addItem(context, field.slug, { name: 'New', custom: { f: 'heavy' } });
    const [, done] = await Promise.allSettled([
      add(),
      change(field, { type: 'number' }),
      ...Array.from({ length: 6 }, add),
    ]);
    expect(done.status).toBe('fulfilled');
    expect((await field.values()).filter((value) => value !== null)).toEqual(['5']);
  });

  it.each([
    [{}, 'must have a label'],
    [{ type: 'colour' }, 'type must be one of'],
    [{ moveTo: 'name' }, 'moveTo must be one of'],
    [{ type: 'number', moveTo: 'price' }, 'cannot be given together'],
    [{ choices: ['A'] }, 'only for a field that is a choice field'],
  ])('refuses %j', async (body, message) => {
    await expect(change(await seedField(context, []), body)).rejects.toThrow(message);
  });
});

describe('moving into a built-in field', () => {
  it.each([
    ['country', 'text', 'Éire', { country: 'Éire' }],
    ['topics', 'list', ['boat, sailing', 'sea'], { topics: ['boat, sailing', 'sea'] }],
    ['date', 'text', 'c.1801–10', { dateText: 'c.1801–10', year: 1801, yearEnd: 1810 }],
    ['year', 'number', '1840', { dateText: null, year: 1840 }],
    ['price', 'text', '£4.50', { price: { amount: '4.50', currency: 'GBP' } }],
    ['reference', 'text', '00412', { reference: '00412' }],
    ['summary', 'text', 'Two\nlines', { summary: 'Two lines' }],
  ])('fills the %s from %s, and removes the field', async (moveTo, type, value, expected) => {
    const field = await seedField(context, [value], { type });
    const start = [await field.fields(), await field.read(DRAFT_FIELDS)];
    const done = await change(field, { moveTo });
    expect(done.field).toMatchObject({ removed: true, converted: 1, kept: 0 });
    expect([await field.fields(), await field.read(DRAFT_FIELDS)]).toMatchObject([[], [expected]]);
    await undo(context, done.operationId);
    expect([await field.fields(), await field.read(DRAFT_FIELDS)]).toEqual(start);
  });

  it('leaves in the field what does not fit or would overwrite', async () => {
    const countries = [{}, { country: 'France' }, { country: 'Italy' }];
    const field = await seedField(context, ['Peru', 'FRANCE', 'Spain', 'N/A'], {}, countries);
    expect(await preview(field, { moveTo: 'country' })).toMatchObject({
      fitting: { count: 2 },
      unfit: { count: 1 },
      clashing: { count: 1, examples: [{ before: 'Spain' }] },
    });
    expect((await change(field, { moveTo: 'country' })).field).toMatchObject({ keptIn: 'f' });
    expect(await field.values()).toEqual([null, null, 'Spain', 'N/A']);
    const moved = (await field.read(['country'])).map(({ country }) => country);
    expect(moved).toEqual(['Peru', 'France', 'Italy', null]);
  });

  it('adds a day to the year that an item has, and never to another year', async () => {
    const years = [{ year: 1998 }, { year: 1999 }];
    const field = await seedField(context, ['1998-03-13', '1998-03-13'], { type: 'date' }, years);
    await change(field, { moveTo: 'date' });
    expect(await field.read(['dateText', 'year'])).toEqual([
      { dateText: '1998-03-13', year: 1998 },
      { dateText: null, year: 1999 },
    ]);
  });

  it('shows the years that it reads, and moves no date that has none', async () => {
    const field = await seedField(context, ['c.1801–10', 'spring']);
    expect(await preview(field, { moveTo: 'date' })).toMatchObject({
      fitting: { examples: [{ after: 'c.1801–10 (1801–1810)' }] },
      unfit: { examples: [{ before: 'spring' }] },
    });
  });

  it('adds topics to those that an item has', async () => {
    const field = await seedField(context, ['Sea; birds'], {}, [{ topics: ['Birds', 'Ships'] }]);
    await change(field, { moveTo: 'topics' });
    expect(await field.read(['topics'])).toEqual([{ topics: ['Birds', 'Ships', 'Sea'] }]);
  });
});
