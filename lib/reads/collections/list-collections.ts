import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { kysely } from '#lib/storage/database/kysely.ts';
import { TOTAL_GRAIN } from '#lib/storage/rollups/grain.ts';

export interface CollectionSummary {
  slug: string;
  name: string;
  currency: string;
  itemCount: number;
}

export function listCollections(em: EntityManager): Promise<CollectionSummary[]> {
  return kysely(em)
    .selectFrom('collection')
    .select((eb) => [
      'slug',
      'name',
      'currency',
      eb
        .selectFrom('tally')
        .select(sql<number>`coalesce(sum(count), 0)::int`.as('count'))
        .whereRef('collection_id', '=', 'collection.id')
        .where('grain', '=', TOTAL_GRAIN)
        .$asScalar()
        .as('itemCount'),
    ])
    .where('deleted_at', 'is', null)
    .orderBy('name', (order) => order.collate('natural_order'))
    .orderBy('id')
    .execute();
}
