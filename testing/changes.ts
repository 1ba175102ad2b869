import { changeMany, countSelection } from '#lib/bulk/change-many.ts';
import { updateItem } from '#lib/editing/edit-item.ts';
import { getItem } from '#lib/items/get-item.ts';
import { list } from './seed.ts';

export async function idsIn(em, slug, query = '') {
  return (await list(em, slug, `sort=id&${query}`, ['id'])).items.map(({ id }) => id);
}

/** Edits whichever version the item has now. */
export async function edit(catalogue, id, values) {
  return updateItem(catalogue, await getItem(catalogue.em, { id }, ['id', 'version']), values);
}

export async function changeMatching(catalogue, slug, filter, change) {
  const selection = { filter, except: [] };
  const count = await countSelection(catalogue.em, slug, selection);
  return changeMany(catalogue, slug, { selection, count, change });
}
