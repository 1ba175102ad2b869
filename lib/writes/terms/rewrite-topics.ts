import { sql } from 'kysely';
import type { Sql } from '#lib/storage/database/run-sql.ts';

/**
 * The topics of `item` and then the added ones, with each id in `replacements` swapped for its
 * value, or dropped if that is null. The order stays, and repeats go.
 */
export function rewrittenTopics(
  replacements: Map<number, number | null>,
  added: number[] | Sql = [],
): Sql {
  const swaps = JSON.stringify(Object.fromEntries(replacements));
  return sql`array(
    select id from (
      select (coalesce(${swaps}::jsonb -> old::text, to_jsonb(old)) #>> '{}')::int as id, place
      from unnest(item.topic_ids || ${added}::int[]) with ordinality as link (old, place)
    ) as link
    where id is not null
    group by id
    order by min(place)
  )`;
}
