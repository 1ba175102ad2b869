import { sql } from 'kysely';
import { IMAGES_IN_HISTORY } from '#lib/features/backup/sweep-images.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { type Finding, someOf } from './finding.ts';

/** Rules that no database constraint enforces, each with a query for the ids that break it. */
const RULES = {
  'Items with a topic that their collection lacks': sql`
    select item.id from item, unnest(topic_ids) as topic_id
    where not exists (select from topic where id = topic_id and collection_id = item.collection_id)`,
  'Items with a country of another collection': sql`
    select item.id from item join country on country.id = country_id
    where country.collection_id <> item.collection_id`,
  'Items with a gap in the order of their pictures': sql`
    select item_id as id from item_image group by item_id having max(position) <> count(*) - 1`,
  'Images that are in the history but have no record': sql`
    ${IMAGES_IN_HISTORY} except select id from image`,
};

export async function* checkLinks({ em }: RequestContext): AsyncGenerator<Finding> {
  for (const [subject, offenders] of Object.entries(RULES)) {
    const rows = await runSql(
      em,
      sql<{ id: number }>`select distinct id from (${offenders}) as offender order by id`,
    );
    const ids = rows.map(({ id }) => id);
    if (ids.length > 0) yield { level: 'fault', message: `${subject}: ${someOf(ids)}.` };
  }
}
