import { sql } from 'kysely';
import { named } from '#lib/basics/text/wording.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { changeItem, type ItemVersion } from '#lib/writes/editing/change-item.ts';
import { patchItems } from '#lib/writes/operations/change-items.ts';
import { earlierValues } from '#lib/writes/operations/later-changes.ts';
import type { Done } from '#lib/writes/operations/operate.ts';

/** Gives an item the values that it had at an earlier version, as a new change. */
export function revertItem(
  context: RequestContext,
  seen: ItemVersion,
  earlier: number,
): Promise<Done> {
  return changeItem(context, seen, async (operation, item) => {
    await patchItems(operation, [item.id], sql`${earlierValues(earlier)} - 'deleted_at'`);
    return `Put ${named(item.name)} back to an earlier state`;
  });
}
