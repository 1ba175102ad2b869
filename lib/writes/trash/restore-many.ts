import { sql } from 'kysely';
import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { idSchema } from '#lib/fields/item/item-id.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { type Sql } from '#lib/storage/database/run-sql.ts';
import { lockItems, patchItems } from '#lib/writes/operations/change-items.ts';
import { type Done, operate, type Operation, type Report } from '#lib/writes/operations/operate.ts';
import { requireCount } from '#lib/writes/operations/require-count.ts';
import { reviveFields } from './revive-fields.ts';
import { trashFilterSchema, trashFilterSql, WHOLE_TRASH } from './trash-filter.ts';
import { OUT_OF_TRASH } from './trash-item.ts';

const selectionSchema = z.union([
  z.strictObject({ ids: z.array(idSchema) }),
  /** Everything that matches, provided that there are still as many as the user saw. */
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
  context: RequestContext,
  { collectionId, ids }: Group,
): Promise<Done & { count: number }> {
  async function work(operation: Operation): Promise<Report & { count: number }> {
    const locked = await lockItems(operation.em, selectionSql({ ids }));
    const { length: count } = await patchItems(operation, locked, OUT_OF_TRASH);
    await reviveFields(operation, collectionId, locked);
    return { collectionId, count, summary: `Restored ${counted(count, 'item')}` };
  }
  return operate(context, work, { isBulk: true });
}

/** Each collection has its own history, so this makes one operation for each collection. */
export async function restoreMany(context: RequestContext, given: TrashSelection): Promise<Done> {
  const selection = checkInput(selectionSchema, given);
  const groups = await kysely(context.em)
    .selectFrom('item')
    .select(({ fn }) => ['collection_id as collectionId', fn.jsonAgg('id').$notNull().as('ids')])
    .where(selectionSql(selection).$castTo<boolean>())
    .groupBy('collection_id')
    .execute();
  const found = groups.reduce((sum, { ids }) => sum + ids.length, 0);
  if ('count' in selection) requireCount(found, selection.count);
  const steps = [];
  for (const group of groups) steps.push(await restoreGroup(context, group));
  const restored = steps.reduce((sum, { count }) => sum + count, 0);
  const across = steps.length > 1 ? ` to ${counted(steps.length, 'collection')}` : '';
  return {
    operationId: steps.length === 1 ? (steps[0]?.operationId ?? null) : null,
    summary: `Restored ${counted(restored, 'item')}${across}`,
  };
}
