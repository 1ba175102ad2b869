import { sql } from 'kysely';
import { Problem } from '#lib/basics/errors/problem.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { changeItem, type ItemVersion } from '#lib/writes/editing/change-item.ts';
import { patchItems } from '#lib/writes/operations/change-items.ts';
import { earlierValues } from '#lib/writes/operations/later-changes.ts';
import type { Done } from '#lib/writes/operations/operate.ts';
import { findMisfits } from './misfits.ts';

/** Gives an item the values that it had at an earlier version, as a new change. */
export function revertItem(
  context: RequestContext,
  seen: ItemVersion,
  earlier: number,
): Promise<Done> {
  return changeItem(context, seen, async (operation, item) => {
    const patch = sql`${earlierValues(earlier)} - 'deleted_at'`;
    const [misfit] = await findMisfits(
      operation.em,
      sql`select item.id, ${patch} from item where item.id = ${item.id}`,
    );
    if (misfit !== undefined) {
      const change = `The field ${named(misfit.label)} has been given another type`;
      throw new Problem('conflict', `${change}, which its value of that time does not fit.`);
    }
    await patchItems(operation, [item.id], patch);
    return `Put ${named(item.name)} back to an earlier state`;
  });
}
