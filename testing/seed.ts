import { randomUUID } from 'node:crypto';
import sharp from 'sharp';
import { storeImport } from '#lib/import/store/store-import.ts';
import { itemDraft } from '#lib/items/item-draft.ts';
import { listItems, listSchema } from '#lib/items/list-items.ts';
import { parseQuery } from '#lib/parameters/parameters.ts';

export function plainImage(width = 40, height = 30, background = 'teal') {
  return sharp({ create: { width, height, channels: 3, background } });
}

/** An import source for the items. Each may have `pictures`, a list of files' bytes. */
export function sourceOf(items, customFields = []) {
  const rows = items.map(({ pictures = [], ...values }, index) => ({
    row: index + 2,
    draft: itemDraft({ name: 'Item', ...values }),
    pictures: pictures.map((bytes, at) => ({ fileName: `${at}.png`, read: async () => bytes })),
  }));
  return { customFields, currency: 'EUR', rowCount: rows.length, rows: () => rows };
}

/** Stores the items in a new collection, and returns its slug. */
export async function seed(catalogue, items, customFields = []): Promise<string> {
  const slug = randomUUID();
  await storeImport(catalogue, { slug, name: slug }, sourceOf(items, customFields), {
    onWarning({ message }) {
      throw new Error(message);
    },
  });
  return slug;
}

/** A page for a query string, as the items route would give it. */
export async function list(em, slug, query, fields) {
  return listItems(em, slug, parseQuery(listSchema, query), fields);
}

export async function listNames(em, slug, query = ''): Promise<string[]> {
  return (await list(em, slug, query, ['name'])).items.map(({ name }) => name);
}
