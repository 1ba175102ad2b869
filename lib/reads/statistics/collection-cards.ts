import type { EntityManager } from '@mikro-orm/postgresql';
import { type Money, toMoney } from '#lib/basics/money/money.ts';
import {
  type CollectionSummary,
  listCollections,
} from '#lib/reads/collections/list-collections.ts';
import { type CoverItem, findCoverItems } from '#lib/reads/items/cover-items.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { TOTAL_GRAIN } from '#lib/storage/rollups/grain.ts';

export interface CollectionCard extends CollectionSummary {
  /** One sum for each currency, that of the most items first. */
  value: Money[];
  covers: CoverItem[];
}

async function sumValues(em: EntityManager): Promise<{ slug: string; value: Money }[]> {
  const sums = await kysely(em)
    .selectFrom('tally')
    .innerJoin('collection', 'collection.id', 'tally.collection_id')
    .select(['slug', 'price_currency', 'sum_value'])
    .where('grain', '=', TOTAL_GRAIN)
    .orderBy('count', 'desc')
    .orderBy('price_currency')
    .execute();
  return sums.flatMap(({ slug, price_currency: currency, sum_value: amount }) =>
    currency === null || amount === null ? [] : [{ slug, value: toMoney(amount, currency) }],
  );
}

/** What the home page shows of each collection. Its cost does not grow with the items. */
export async function listCollectionCards(em: EntityManager): Promise<CollectionCard[]> {
  const [collections, sums, covers] = await Promise.all([
    listCollections(em),
    sumValues(em),
    findCoverItems(em),
  ]);
  return collections.map((collection) => ({
    ...collection,
    value: sums.filter(({ slug }) => slug === collection.slug).map(({ value }) => value),
    covers: covers.get(collection.slug) ?? [],
  }));
}
