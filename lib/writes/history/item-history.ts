import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { noSuchItem } from '#lib/fields/item/item-id.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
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

type Step = Omit<HistoryEntry, 'changes'>;

interface StoredHistory {
  state: ItemState;
  changes: (Step & { before: Partial<ItemState> })[];
  origin: Step;
}

/** What has happened to an item, newest first. Earlier states are worked out from today's. */
export async function itemHistory(em: EntityManager, id: number): Promise<HistoryEntry[]> {
  const [stored] = await runSql(
    em,
    sql<StoredHistory>`
      select ${STATE_JSON} as state,
             (select coalesce(json_agg(change), '[]') from (
                select version, before, summary, actor, created_at as at
                from item_change join operation on operation.id = operation_id
                where item_id = item.id order by version desc limit ${MOST_ENTRIES}
              ) as change) as changes,
             json_build_object(
               'version', 1, 'at', item.created_at, 'actor', origin.actor,
               'summary', coalesce(origin.summary, 'Added')
             ) as origin
      from item left join operation as origin on origin.id = item.origin_id
      where item.id = ${id}`,
  );
  if (stored === undefined) throw noSuchItem(id);

  let after = stored.state;
  const steps = stored.changes.map(({ before: earlier, ...step }) => {
    const states = { before: { ...after, ...earlier }, after };
    after = states.before;
    return { step, ...states };
  });
  const names = await findNames(em, [stored.state, ...steps.map(({ before }) => before)]);
  return [
    ...steps.map(({ step, before, after }) => ({
      ...step,
      changes: describeChange(before, after, names),
    })),
    { ...stored.origin, changes: [] },
  ];
}
