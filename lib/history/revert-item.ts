import { sql } from 'kysely';
import type { Catalogue } from '#lib/db/storage.ts';
import { changeItem, type ItemVersion } from '#lib/editing/change-item.ts';
import { named } from '#lib/text/wording.ts';
import { patchItems } from './change-items.ts';
import { earlierValues } from './later-changes.ts';
import type { Done } from './operate.ts';

/** Gives an item the values that it had at an earlier version, as a new change. */
export function revertItem(
  catalogue: Catalogue,
  seen: ItemVersion,
  earlier: number,
): Promise<Done> {
  return changeItem(catalogue, seen, async (operation, item) => {
    await patchItems(operation, [item.id], sql`${earlierValues(earlier)} - 'deleted_at'`);
    return `Put ${named(item.name)} back to an earlier state`;
  });
}
