import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { kysely } from '#lib/storage/database/kysely.ts';

const MOST_ITEMS = 1_000;
/** Keeps memory bounded when the items are very long. */
const MOST_BYTES = 4_000_000;

const SIZE = sql<number>`coalesce(octet_length(description), 0) + octet_length(custom::text)`;

/** The ids of all items, the trash included, in batches whose text fits in memory. */
export async function* searchableBatches(em: EntityManager): AsyncGenerator<number[]> {
  for (let after = 0; ;) {
    const next = kysely(em)
      .selectFrom('item')
      .select(['id', SIZE.as('size')])
      .where('id', '>', after)
      .orderBy('id')
      .limit(MOST_ITEMS);
    let bytes = 0;
    const ids = [];
    for (const { id, size } of await next.execute()) {
      if (bytes >= MOST_BYTES) break;
      ids.push(id);
      bytes += size;
      after = id;
    }
    if (ids.length === 0) return;
    yield ids;
  }
}
