import { randomUUID } from 'node:crypto';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { importDestination } from '#lib/features/import/store/import-destination.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import { DRAFT_FIELDS } from '#lib/fields/item/item-draft.ts';
import { itemInputSchema } from '#lib/fields/item/item-input.ts';
import { importContent, toCsv } from '#testing/import-files.ts';
import { list, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { updateItem } from './edit-item.ts';

const context = await testStorage();
const { em } = context;

const itemsOf = async (slug) =>
  (await list(em, slug, 'sort=id', ['id', 'version', ...DRAFT_FIELDS])).items;
const store = (slug, source, key = undefined) =>
  storeImport(context, { slug, name: slug, key }, source, { onWarning() {} });

const PIECES = [' ', '\n', '\r\n', '\r', '\t', '\u00A0', 'a', 'B', 'e\u0301', '1840', 'c.1900'];
const cell = fc.oneof(
  fc.array(fc.constantFrom(...PIECES), { maxLength: 5 }).map((pieces) => pieces.join('')),
  fc.constantFrom('007', ' 12.50', 'yes', '2021-02-04', 'https://example.org/ ', 'N/A', 'a|A'),
);
const ANYONES = ['Title', 'Summary', 'Description', 'Reference', 'Date', 'Country', 'Tags', 'Box'];
const AN_EXPORTS = [
  'name',
  'description',
  'reference',
  'dateText',
  'year',
  'yearEnd',
  'custom.box',
];

function files(headers) {
  const row = fc.tuple(...headers.map(() => cell)).map((cells) => cells.with(0, `x${cells[0]}`));
  return fc.array(row, { minLength: 1, maxLength: 4 }).chain((rows) => {
    const objects = rows.map((cells) => Object.fromEntries(cells.map((c, at) => [headers[at], c])));
    return fc.constantFrom(toCsv([headers, ...rows]), JSON.stringify(objects));
  });
}
const OPTIONS = { decimal: '.', footer: false, encoding: 'utf-8' };

it('an edit finds nothing to tidy in what an import has read', async () => {
  const property = fc.asyncProperty(files([...ANYONES, 'Price']), async (file) => {
    const { source, items } = await importContent(file, OPTIONS);
    for (const item of items) expect(itemInputSchema(source).parse(item)).toEqual(item);
  });
  await fc.assert(property, { numRuns: 150 });
});

it('whatever an import stores, writing it back changes nothing', async () => {
  const property = fc.asyncProperty(fc.oneof(files(ANYONES), files(AN_EXPORTS)), async (file) => {
    const slug = randomUUID();
    await store(slug, (await importContent(file, OPTIONS)).source);
    const stored = await itemsOf(slug);
    for (const { id, version, ...values } of stored) {
      await updateItem(context, { id, version }, values);
    }
    expect(await itemsOf(slug)).toEqual(stored);
  });
  await fc.assert(property, { numRuns: 20 });
});

describe('an item that was stored with line breaks in its lines', () => {
  const untidy = {
    name: 'Penny \r\nBlack',
    reference: 'SG\u00A0\n1',
    dateText: 'May\n1840',
    year: 1840,
    description: ' Indented\n',
    custom: { note: 'Torn ' },
  };
  const seedUntidy = () =>
    seed(context, [untidy], [{ key: 'note', label: 'Note', type: 'text', choices: [] }]);

  it('keeps them when it is sent back with another field changed', async () => {
    const slug = await seedUntidy();
    const [{ id, version, ...values }] = await itemsOf(slug);
    await updateItem(context, { id, version }, { ...values, quantity: 2 });
    expect(await itemsOf(slug)).toMatchObject([{ ...untidy, quantity: 2 }]);
  });

  it('loses one where that very field is edited', async () => {
    const slug = await seedUntidy();
    const [{ id, version }] = await itemsOf(slug);
    await updateItem(context, { id, version }, { name: 'Penny\nBlack' });
    expect(await itemsOf(slug)).toMatchObject([{ ...untidy, name: 'Penny Black' }]);
  });

  it.each(['name', 'reference', 'custom.note'])(
    'is found by %s, and left as it is, when its file comes again',
    async (key) => {
      const slug = await seedUntidy();
      const { name, reference, dateText, description, custom } = untidy;
      const row = { Title: name, Reference: reference, Date: dateText, Note: custom.note };
      const file = JSON.stringify([{ ...row, Description: description }]);
      const { source } = await importContent(file, {}, await importDestination(em, slug));
      expect(await store(slug, source, key)).toMatchObject({ added: 0, changed: 0, unchanged: 1 });
    },
  );
});
