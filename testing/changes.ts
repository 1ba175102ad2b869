import { getItem } from '#lib/reads/items/get-item.ts';
import { changeMany, countSelection } from '#lib/writes/bulk/change-many.ts';
import { updateItem } from '#lib/writes/editing/edit-item.ts';
import { list } from './seed.ts';

export async function idsIn(em, slug, query = '') {
  return (await list(em, slug, `sort=id&${query}`, ['id'])).items.map(({ id }) => id);
}

/** Edits whichever version the item has now. */
export async function edit(context, id, values) {
  return updateItem(context, await getItem(context.em, { id }, ['id', 'version']), values);
}

export async function changeMatching(context, slug, filter, change) {
  const selection = { filter, except: [] };
  const count = await countSelection(context.em, slug, selection);
  return changeMany(context, slug, { selection, count, change });
}
