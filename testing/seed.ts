import { randomUUID } from 'node:crypto';
import sharp from 'sharp';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import { itemDraft } from '#lib/fields/item/item-draft.ts';
import { listItems, listSchema } from '#lib/reads/items/list-items.ts';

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
export async function seed(context, items, customFields = []): Promise<string> {
  const slug = randomUUID();
  await storeImport(context, { slug, name: slug }, sourceOf(items, customFields), {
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
