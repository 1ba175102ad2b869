import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { runSql } from '#lib/storage/database/run-sql.ts';

const MOST_ITEMS = 1_000;
/** Keeps memory bounded when the items are very long. */
const MOST_BYTES = 4_000_000;

/** The ids of all items, the trash included, in batches whose text fits in memory. */
export async function* searchableBatches(em: EntityManager): AsyncGenerator<number[]> {
  for (let after = 0; ;) {
    const rows = await runSql(
      em,
      sql<{ id: number }>`
        select id from (
          select id, sum(size) over (order by id) - size as bytes_before
          from (
            select id, coalesce(octet_length(description), 0) + octet_length(custom::text) as size
            from item where id > ${after} order by id limit ${MOST_ITEMS}
          ) as next
        ) as measured
        where bytes_before < ${MOST_BYTES}
        order by id`,
    );
    const last = rows.at(-1);
    if (last === undefined) return;
    yield rows.map(({ id }) => id);
    after = last.id;
  }
}
