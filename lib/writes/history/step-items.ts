import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { BLANK_STATE, type ItemState, stateValue } from '#lib/writes/operations/item-state.ts';
import { COMPOUND_FIELDS, earlierValues } from '#lib/writes/operations/later-changes.ts';
import { describeChange, type FieldChange } from './describe-state.ts';
import { excerpted } from './excerpt.ts';
import { findNames } from './find-names.ts';

export interface StepItem {
  id: number;
  /** The name that it has now. */
  name: string;
  /** Empty if the step added it. */
  changes: FieldChange[];
}

export interface StepItems {
  items: StepItem[];
  /** What to pass as `after` for more of them, if there are more. */
  next: number | null;
}

interface StoredChange {
  operationId: number;
  id: number;
  name: string;
  before: Partial<ItemState> | null;
  after: Partial<ItemState> | null;
  /** A change stores only the columns that differ, and an amount says little without its currency. */
  context: Partial<ItemState>;
}

const CONTEXT = sql.raw(
  COMPOUND_FIELDS.flat()
    .map((column) => `'${column}', ${stateValue('earlier', column)}`)
    .join(', '),
);

/** For each of the operations, the first items after an id that it added or changed, and how. */
export async function stepItems(
  em: EntityManager,
  operationIds: number[],
  { after, limit }: { after: number; limit: number },
): Promise<Map<number, StepItems>> {
  const stored = await runSql(
    em,
    sql<StoredChange>`
      select step.id as "operationId", item.id, item.name, change.before, change.after,
             jsonb_build_object(${CONTEXT}) as context
      from unnest(${operationIds}::int[]) as step (id)
      cross join lateral (
        (select item_id, version, before, after from item_change
         where operation_id = step.id and item_id > ${after} order by item_id limit ${limit + 1})
        union all
        (select id, 1, null, null from item
         where origin_id = step.id and id > ${after} order by id limit ${limit + 1})
        order by item_id limit ${limit + 1}
      ) as change
      join item on item.id = change.item_id
      cross join jsonb_populate_record(item, ${earlierValues(sql`change.version`)}) as earlier
      order by item.id`,
  );
  const changes = stored.map(({ before, after: isNow, context, ...item }) => ({
    ...item,
    was: { ...BLANK_STATE, ...context, ...before },
    isNow: { ...BLANK_STATE, ...context, ...isNow },
  }));
  const names = await findNames(
    em,
    changes.flatMap(({ was, isNow }) => [was, isNow]),
  );
  const byStep = Map.groupBy(changes, ({ operationId }) => operationId);
  return new Map(
    Array.from(byStep, ([operationId, found]) => {
      const items = found.slice(0, limit).map(({ id, name, was, isNow }) => ({
        id,
        name,
        changes: describeChange(was, isNow, names).map(excerpted),
      }));
      return [
        operationId,
        { items, next: found.length > limit ? (items.at(-1)?.id ?? null) : null },
      ];
    }),
  );
}
