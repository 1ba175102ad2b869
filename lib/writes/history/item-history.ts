import type { EntityManager } from '@mikro-orm/postgresql';
import { ItemChange } from '#entities/item-change.ts';
import { noSuchItem } from '#lib/fields/item/item-id.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { type ItemState, STATE_JSON } from '#lib/writes/operations/item-state.ts';
import { describeChange, type FieldChange } from './describe-state.ts';
import { findNames } from './find-names.ts';

const MOST_ENTRIES = 500;

export interface HistoryEntry {
  /** The version that the item had afterwards. */
  version: number;
  summary: string;
  actor: string | null;
  at: string;
  changes: FieldChange[];
}

/** What has happened to an item, newest first. Earlier states are worked out from today's. */
export async function itemHistory(em: EntityManager, id: number): Promise<HistoryEntry[]> {
  const item = await kysely(em)
    .selectFrom('item')
    .leftJoin('operation as origin', 'origin.id', 'item.origin_id')
    .select(['item.version', 'item.created_at', 'origin.summary', 'origin.actor'])
    .select(STATE_JSON.$castTo<ItemState>().as('state'))
    .where('item.id', '=', id)
    .executeTakeFirst();
  if (item === undefined) throw noSuchItem(id);
  const changes = await em.find(
    ItemChange,
    // A change made since the state was read does not belong to it.
    { item: id, version: { $lte: item.version } },
    {
      fields: ['version', 'before', 'operation.summary', 'operation.actor', 'operation.createdAt'],
      orderBy: { version: 'desc' },
      limit: MOST_ENTRIES,
    },
  );

  let after = item.state;
  const steps = changes.map(({ version, operation, before: earlier }) => {
    const states = { before: { ...after, ...earlier }, after };
    after = states.before;
    return { version, operation, ...states };
  });
  const names = await findNames(em, [item.state, ...steps.map(({ before }) => before)]);
  return [
    ...steps.map(({ version, operation: { summary, actor, createdAt }, before, after }) => ({
      version,
      summary,
      actor,
      at: createdAt.toISOString(),
      changes: describeChange(before, after, names),
    })),
    {
      version: 1,
      summary: item.summary ?? 'Added',
      actor: item.actor,
      at: item.created_at.toISOString(),
      changes: [],
    },
  ];
}
