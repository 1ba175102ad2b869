import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import { arbitraryItem, CUSTOM_FIELDS } from '#testing/arbitrary-items.ts';
import { folderWith, importContent } from '#testing/import-files.ts';
import { list, plainImage, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { FORMAT_NAMES } from './export-formats.ts';
import { exportItems } from './export-items.ts';
import { exportSchema } from './export-query.ts';

const context = await testStorage();
const { em } = context;

const COMPARED = [
  ...['name', 'summary', 'description', 'reference', 'dateText', 'year', 'yearEnd', 'country'],
  ...['topics', 'price', 'quantity', 'images', 'custom'],
];

async function itemsOf(slug) {
  return (await list(em, slug, 'sort=id', COMPARED)).items;
}

/** A workbook has one way to break a line. */
function withLineFeeds(items) {
  return JSON.parse(JSON.stringify(items), (_, value) =>
    typeof value === 'string' ? value.replace(/\r+\n/g, '\n') : value,
  );
}

describe.each(FORMAT_NAMES)('%s', (format) => {
  async function readBack(slug, options = {}) {
    const query = parseQuery(exportSchema, `format=${format}&sort=id`);
    return importContent(await buffer(exportItems(em, slug, query)), options);
  }

  async function copyOf(slug, options = {}) {
    const copy = randomUUID();
    const { source } = await readBack(slug, options);
    await storeImport(context, { slug: copy, name: copy }, source, { onWarning: expect.fail });
    return itemsOf(copy);
  }

  test('export, then import into a new collection, gives equal items', async () => {
    const collections = fc.array(arbitraryItem, { minLength: 1, maxLength: 8 });
    await fc.assert(
      fc.asyncProperty(collections, async (items) => {
        const slug = await seed(context, items, CUSTOM_FIELDS);
        const stored = await itemsOf(slug);
        expect(await copyOf(slug)).toEqual(format === 'xlsx' ? withLineFeeds(stored) : stored);
      }),
      { numRuns: 25 },
    );
  });

  test('the longest texts come back whole', async () => {
    const description = `${'🦆 '.repeat(49_999)}ab`;
    const tags = Array.from({ length: 12 }, (_, at) => `${at}${'|'.repeat(1_900)}`);
    const items = [
      { description, custom: { note: 'x'.repeat(40_000), tags } },
      { description: 'Short' },
    ];
    const slug = await seed(context, items, CUSTOM_FIELDS);
    expect(await copyOf(slug)).toEqual(await itemsOf(slug));
  });

  test('pictures come back from their folder, and leave no trace without it', async () => {
    const picture = await plainImage().png().toBuffer();
    const slug = await seed(context, [{ pictures: [picture] }]);
    const imagesDir = folderWith({ '0.png': picture });
    expect(await copyOf(slug, { imagesDir })).toEqual(await itemsOf(slug));
    expect(await copyOf(slug)).toMatchObject([{ images: [] }]);
    expect((await readBack(slug)).source.customFields).toEqual([]);
  });

  test('each row carries the id by which an update finds its item', async () => {
    const slug = await seed(context, [{ name: 'One' }, { name: 'Two' }]);
    const { items } = await list(em, slug, 'sort=id', ['id']);
    const { rows } = await readBack(slug, { map: { id: 'id' } });
    expect(rows.map(({ id }) => ({ id }))).toEqual(items);
  });
});
