import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { Collection } from '#entities/collection.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { TOTAL_GRAIN } from '#lib/storage/rollups/grain.ts';

export interface CollectionSummary {
  slug: string;
  name: string;
  currency: string;
  itemCount: number;
}

export function listCollections(em: EntityManager): Promise<CollectionSummary[]> {
  return runSql(
    em,
    sql<CollectionSummary>`
      select slug, name, currency,
             (select coalesce(sum(count), 0)::int from tally
              where collection_id = collection.id and grain = ${TOTAL_GRAIN}) as "itemCount"
      from collection
      where deleted_at is null
      order by name collate natural_order, id`,
  );
}

/** The collection that the home page opens: the one made last. */
export async function newestCollectionSlug(em: EntityManager): Promise<string | undefined> {
  const newest = await em.findOne(
    Collection,
    { deletedAt: null },
    { fields: ['slug'], orderBy: { id: 'desc' } },
  );
  return newest?.slug;
}
