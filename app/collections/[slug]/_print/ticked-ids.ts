import type { Selection } from '#lib/writes/bulk/bulk-request.ts';
import type { Rows } from '../_state/use-rows.ts';

/** The ticked ids in the order of the rows. Undefined if none is ticked, or not all are known. */
export function tickedIds(
  selection: Selection,
  { items = [], hasMore }: Pick<Rows, 'items' | 'hasMore'>,
): number[] | undefined {
  const loaded = new Set(items.map(({ id }) => id));
  if ('ids' in selection) {
    // A tick outlasts a change of sort, after which its row may not have been loaded.
    const ticked = new Set(selection.ids);
    return [...new Set([...loaded, ...ticked])].filter((id) => ticked.has(id));
  }
  const left = loaded.difference(new Set(selection.except));
  return hasMore || left.size === 0 ? undefined : [...left];
}
