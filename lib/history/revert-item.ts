import { sql } from 'kysely';
import type { Catalogue } from '#lib/db/storage.ts';
import { changeItem, type ItemVersion } from '#lib/editing/change-item.ts';
import { named } from '#lib/text/wording.ts';
import { patchItems } from './change-items.ts';
import type { Done } from './operate.ts';

/** Gives an item the values that it had at an earlier version, as a new change. */
export function revertItem(
  catalogue: Catalogue,
  seen: ItemVersion,
  earlier: number,
): Promise<Done> {
  return changeItem(catalogue, seen, async (operation, item) => {
    // Of several changes to one key the last in the order wins, and that is the oldest.
    const patch = sql`(
      select coalesce(jsonb_object_agg(key, value order by version desc), '{}') - 'deleted_at'
      from item_change, jsonb_each(before)
      where item_id = item.id and version > ${earlier}
    )`;
    await patchItems(operation, [item.id], patch);
    return `Put ${named(item.name)} back to an earlier state`;
  });
}
