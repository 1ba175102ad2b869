import { sql } from 'kysely';
import { anyId, kysely } from '#lib/storage/database/kysely.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';
import { ensureTerms, type TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { patchItems } from '#lib/writes/operations/change-items.ts';
import type { Operation } from '#lib/writes/operations/operate.ts';
import { rewrittenTopics } from '#lib/writes/terms/rewrite-topics.ts';
import { movedCustomValues } from './move-custom-values.ts';

/** Moves locked items. The target gains the countries, topics and custom fields that they use. */
export async function moveItems(
  operation: Operation,
  ids: number[],
  fromId: number,
  toId: number,
): Promise<number[]> {
  const { em } = operation;
  const moving = kysely(em).selectFrom('item').where('id', '=', anyId(ids));

  async function counterparts(kind: TermKind, used: Sql): Promise<Map<number, number | null>> {
    const terms = await kysely(em)
      .selectFrom(kind)
      .select(['id', 'name'])
      .where('id', 'in', moving.select(used.$castTo<number>().as('id')))
      .execute();
    const there = await ensureTerms(
      em,
      kind,
      toId,
      terms.map(({ name }) => name),
    );
    return new Map(terms.map(({ id, name }) => [id, there.get(name) ?? null]));
  }

  const custom = await movedCustomValues(operation, ids, fromId, toId);
  const countries = JSON.stringify(
    Object.fromEntries(await counterparts('country', sql`country_id`)),
  );
  const topics = await counterparts('topic', sql`unnest(topic_ids)`);
  return patchItems(
    operation,
    ids,
    sql`jsonb_build_object(
      'collection_id', ${toId}::int,
      'custom', ${custom},
      'country_id', ${countries}::jsonb -> item.country_id::text,
      'topic_ids', ${rewrittenTopics(topics)}
    )`,
  );
}
