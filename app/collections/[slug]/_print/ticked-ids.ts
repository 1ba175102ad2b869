import type { Selection } from '#lib/writes/bulk/bulk-request.ts';
import type { Rows } from '../_state/use-rows.ts';

/** The selected ids in row order. Undefined if none is selected, or some rows are not loaded. */
export function tickedIds(
  selection: Selection,
  { items = [], hasMore }: Pick<Rows, 'items' | 'hasMore'>,
): number[] | undefined {
  const loaded = new Set(items.map(({ id }) => id));
  if ('ids' in selection) {
    // The selection survives a change of sort, after which a selected row may not be loaded.
    const ticked = new Set(selection.ids);
    return [...new Set([...loaded, ...ticked])].filter((id) => ticked.has(id));
  }
  const left = loaded.difference(new Set(selection.except));
  return hasMore || left.size === 0 ? undefined : [...left];
}
