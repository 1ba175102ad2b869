import { sql } from 'kysely';
import { z } from 'zod';
import { requireCount } from '#lib/bulk/require-count.ts';
import { runSql, type Sql } from '#lib/db/run-sql.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { checkInput } from '#lib/errors/check-input.ts';
import { lockItems, patchItems } from '#lib/history/change-items.ts';
import { type Done, operate, type Operation, type Report } from '#lib/history/operate.ts';
import { idSchema } from '#lib/items/item-id.ts';
import { counted } from '#lib/text/wording.ts';
import { reviveFields } from './revive-fields.ts';
import { trashFilterSchema, trashFilterSql, WHOLE_TRASH } from './trash-filter.ts';
import { OUT_OF_TRASH } from './trash-item.ts';

const selectionSchema = z.union([
  z.strictObject({ ids: z.array(idSchema) }),
  /** Everything that matches. If that is no longer the count that the user saw, nothing changes. */
  z.strictObject({ filter: trashFilterSchema, count: z.int() }),
]);

export type TrashSelection = z.output<typeof selectionSchema>;

interface Group {
  collectionId: number;
  ids: number[];
}

function selectionSql(selection: TrashSelection): Sql {
  return 'ids' in selection
    ? sql`${trashFilterSql(WHOLE_TRASH)} and id = any(${selection.ids})`
    : trashFilterSql(selection.filter);
}

function restoreGroup(
  catalogue: Catalogue,
  { collectionId, ids }: Group,
): Promise<Done & { count: number }> {
  async function work(operation: Operation): Promise<Report & { count: number }> {
    const locked = await lockItems(operation.em, selectionSql({ ids }));
    const { length: count } = await patchItems(operation, locked, OUT_OF_TRASH);
    await reviveFields(operation, collectionId, locked);
    return { collectionId, count, summary: `Restored ${counted(count, 'item')}` };
  }
  return operate(catalogue, work, { isBulk: true });
}

/** Each collection has its own history, so it is one step in each. */
export async function restoreMany(catalogue: Catalogue, given: TrashSelection): Promise<Done> {
  const selection = checkInput(selectionSchema, given);
  const groups = await runSql(
    catalogue.em,
    sql<Group>`
      select collection_id as "collectionId", json_agg(id) as ids
      from item where ${selectionSql(selection)} group by collection_id`,
  );
  const found = groups.reduce((sum, { ids }) => sum + ids.length, 0);
  if ('count' in selection) requireCount(found, selection.count);
  const steps = [];
  for (const group of groups) steps.push(await restoreGroup(catalogue, group));
  const restored = steps.reduce((sum, { count }) => sum + count, 0);
  const across = steps.length > 1 ? ` to ${counted(steps.length, 'collection')}` : '';
  return {
    operationId: steps.length === 1 ? (steps[0]?.operationId ?? null) : null,
    summary: `Restored ${counted(restored, 'item')}${across}`,
  };
}
