import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { itemsIn, WHOLE_ITEMS } from '#lib/reads/filters/item-source.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import { longTransaction } from '#lib/storage/database/time-limit.ts';
import { grainOf, ROLLUP_FIELDS, type RollupField } from '#lib/storage/rollups/grain.ts';
import { rebuildRollups } from '#lib/storage/rollups/keep-rollups.ts';
import type { Finding } from './finding.ts';

const SUMMARY_COLUMNS = sql`id, collection_id, country_id, year, year_end, quantity, topic_ids,
  price_amount, price_currency, name_key, country_key, country_code`;

async function differ(em: EntityManager, stored: Sql, wanted: Sql): Promise<boolean> {
  const odd = await runSql(
    em,
    sql`with stored as (${stored}), wanted as (${wanted})
        (table stored except all table wanted) union all (table wanted except all table stored)
        limit 1`,
  );
  return odd.length > 0;
}

/** Counted afresh from the items, and not by the code that keeps the roll-ups. */
function rollupsDiffer(em: EntityManager, fields: Set<RollupField>): Promise<boolean> {
  const { from, eachTopicId } = itemsIn(WHOLE_ITEMS, sql`true`);
  const only = (field: RollupField, value: Sql, type: string): Sql =>
    fields.has(field) ? value : sql.raw(`null::${type}`);
  return differ(
    em,
    sql`select collection_id, topic_id, country_id, year, price_currency, count,
               sum_quantity, sum_price, sum_value
        from tally where grain = ${grainOf(fields)}`,
    sql`select collection_id, topic_id, country_id, year, price_currency, count(*),
               sum(quantity), sum(price), sum(price * quantity)
        from (
          select collection_id, ${only('topic', eachTopicId, 'int')} as topic_id,
                 ${only('country', sql`country_id`, 'int')} as country_id,
                 ${only('year', sql`year`, 'int')} as year,
                 ${only('currency', sql`price_currency`, 'text')} as price_currency,
                 ${only('currency', sql`price_amount`, 'numeric')} as price, quantity
          from ${from}
        ) as link group by 1, 2, 3, 4, 5`,
  );
}

async function areStale(em: EntityManager): Promise<boolean> {
  const summaries = (table: Sql): Sql => sql`select ${SUMMARY_COLUMNS} from ${table} as item`;
  if (await differ(em, summaries(sql`item_brief`), summaries(WHOLE_ITEMS))) return true;
  for (const [place, first] of ROLLUP_FIELDS.entries()) {
    for (const second of ROLLUP_FIELDS.slice(place)) {
      if (await rollupsDiffer(em, new Set([first, second]))) return true;
    }
  }
  return false;
}

export async function* checkRollups(
  seen: RequestContext,
  live: RequestContext,
): AsyncGenerator<Finding> {
  if (!(await areStale(seen.em))) return;
  yield {
    level: 'fault',
    message: 'The tables that items are listed and counted from do not agree with the items.',
    repair: () => longTransaction(live.em, rebuildRollups),
  };
}
