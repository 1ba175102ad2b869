import { describe, expect, it } from 'vitest';
import { checkCatalogue } from '#lib/features/check/check-catalogue.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { addItem, duplicateItem } from '#lib/writes/editing/edit-item.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { changeMatching, edit, idsIn } from '#testing/changes.ts';
import { importContent } from '#testing/import-files.ts';
import { seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { addField } from './add-field.ts';
import { removeField } from './edit-fields.ts';

const context = await testStorage();
const { em } = context;

const FIELDS = [
  { key: 'paid', label: 'Paid', type: 'money', choices: [] },
  { key: 'tags', label: 'Tags', type: 'list', choices: [] },
];
const HELD = { paid: { amount: '500', currency: 'JPY' }, tags: ['Gold', 'Oval'] };

const customOf = async (id) => (await getItem(em, { id }, ['custom'])).custom;

async function oneItem() {
  const slug = await seed(context, [{ name: 'Koban', custom: HELD }], FIELDS);
  const [id] = await idsIn(em, slug);
  return { slug, id };
}

describe('a write', () => {
  it('is tidied, and takes the collection’s currency', async () => {
    const { slug } = await oneItem();
    const custom = { paid: { amount: 12.5 }, tags: [' Gold ', 'gold', '', 'a  b'] };
    const { id } = await addItem(context, slug, { name: 'New', custom });
    expect(await customOf(id)).toEqual({
      paid: { amount: '12.50', currency: 'EUR' },
      tags: ['Gold', 'a b'],
    });
  });

  it('keeps the value’s own currency, and clears a list by an empty one', async () => {
    const { id } = await oneItem();
    await edit(context, id, { price: { amount: '1', currency: 'GBP' } });
    await edit(context, id, { custom: { paid: { amount: '7.0' }, tags: [] } });
    expect(await customOf(id)).toEqual({ paid: { amount: '7', currency: 'JPY' } });
  });

  it('is no change if it says the same', async () => {
    const { id } = await oneItem();
    const custom = { ...HELD, paid: { amount: '500.00', currency: 'JPY' } };
    expect((await edit(context, id, { custom })).operationId).toBeNull();
  });

  it.each([
    [{ paid: '12.50' }, 'custom.paid must be of the type object'],
    [{ paid: { amount: '0.12345' } }, 'custom.paid.amount must be a decimal'],
    [{ paid: { amount: '1', currency: 'euro' } }, 'custom.paid.currency must be an ISO 4217'],
    [{ tags: 'Gold' }, 'custom.tags must be of the type array'],
    [{ tags: ['x'.repeat(2_001)] }, 'custom.tags.0 is longer than the limit'],
  ])('is refused with its cause (%#)', async (custom, message) => {
    await expect(edit(context, (await oneItem()).id, { custom })).rejects.toThrow(message);
  });
});

it('undoes a bulk change, except where the list has changed since', async () => {
  const slug = await seed(context, [{ custom: HELD }, { custom: HELD }], FIELDS);
  const [first, second] = await idsIn(em, slug);
  const values = { custom: { paid: { amount: '1' }, tags: ['Round'] } };
  const { operationId } = await changeMatching(context, slug, 'custom.tags=Oval', {
    kind: 'set',
    values,
  });
  await edit(context, second, { custom: { tags: ['Round', 'Flat'] } });
  await undo(context, operationId);
  expect(await customOf(first)).toEqual(HELD);
  expect((await customOf(second)).tags).toEqual(['Round', 'Flat']);
});

it('takes the values and their fields along in a copy and a move', async () => {
  const [{ slug, id }, target] = [await oneItem(), await seed(context, [{}])];
  const copy = await duplicateItem(context, id);
  await changeMatching(context, slug, '', { kind: 'move', slug: target });
  expect(await idsIn(em, target, 'q=oval&custom.paid=500 JPY')).toEqual([id, copy.id]);
  expect((await getCollection(em, target)).customFields).toEqual(FIELDS);
  expect(await checkCatalogue(context)).toEqual([]);
});

describe('an import that updates', () => {
  async function update(slug, content, key) {
    const { source } = await importContent(content, {}, await getCollection(em, slug));
    return storeImport(context, { slug, name: slug, key }, source, { onWarning: expect.fail });
  }

  it.each(['custom.paid', 'custom.tags'])('matches by %s', async (key) => {
    const { slug } = await oneItem();
    const summary = await update(slug, 'Title,Paid,Tags\nKoban,500.00 JPY,Gold; Oval', key);
    expect(summary).toMatchObject({ added: 0, changed: 0, unchanged: 1 });
  });

  it('keeps a value’s currency if the file names none', async () => {
    const { slug, id } = await oneItem();
    await update(slug, 'Title,Paid,Tags\nKoban,600,', 'name');
    expect(await customOf(id)).toEqual({ paid: { amount: '600', currency: 'JPY' } });
  });
});

describe('adding a field', () => {
  it('brings a removed one back with its values', async () => {
    const { slug, id } = await oneItem();
    await removeField(context, slug, 'tags');
    const { field } = await addField(context, slug, { label: 'Tags', type: 'list' });
    expect(field).toEqual(FIELDS[1]);
    expect(await customOf(id)).toEqual(HELD);
  });

  it.each([
    [{ label: 'paid', type: 'money' }, 'is already that of another field'],
    [{ label: 'Hue', type: 'colour' }, 'type must be one of'],
    [{ label: 'Hue', type: 'list', choices: ['Red'] }, 'choices are only for a choice field'],
    [{ label: 'Hue', type: 'text', key: 'h' }, 'has no field "key"'],
  ])('refuses %j', async (body, message) => {
    await expect(addField(context, (await oneItem()).slug, body)).rejects.toThrow(message);
  });
});
