import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql, type Sql } from '#lib/db/run-sql.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { longTransaction } from '#lib/db/time-limit.ts';
import { itemsIn, WHOLE_ITEMS } from '#lib/filters/item-source.ts';
import { grainOf, TALLIED_FIELDS, type TalliedField } from '#lib/tallies/grain.ts';
import { rebuildTallies } from '#lib/tallies/keep-tallies.ts';
import type { Finding } from './finding.ts';

const BRIEF_COLUMNS = sql`id, collection_id, country_id, year, year_end, quantity, topic_ids,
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

/** Counted afresh from the items, and not by the code that keeps the tallies. */
function talliesDiffer(em: EntityManager, fields: Set<TalliedField>): Promise<boolean> {
  const { from, eachTopicId } = itemsIn(WHOLE_ITEMS, sql`true`);
  const only = (field: TalliedField, value: Sql, type: string): Sql =>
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
  const briefs = (table: Sql): Sql => sql`select ${BRIEF_COLUMNS} from ${table} as item`;
  if (await differ(em, briefs(sql`item_brief`), briefs(WHOLE_ITEMS))) return true;
  for (const [place, first] of TALLIED_FIELDS.entries()) {
    for (const second of TALLIED_FIELDS.slice(place)) {
      if (await talliesDiffer(em, new Set([first, second]))) return true;
    }
  }
  return false;
}

export async function* checkTallies(seen: Catalogue, live: Catalogue): AsyncGenerator<Finding> {
  if (!(await areStale(seen.em))) return;
  yield {
    level: 'fault',
    message: 'The tables that items are listed and counted from do not agree with the items.',
    repair: () => longTransaction(live.em, rebuildTallies),
  };
}
