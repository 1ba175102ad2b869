import type { EntityManager } from '@mikro-orm/postgresql';
import { Collection } from '#entities/collection.ts';
import { Country } from '#entities/country.ts';
import { Topic } from '#entities/topic.ts';
import type { ItemState } from '#lib/writes/operations/item-state.ts';
import type { Names } from './describe-state.ts';

function byId(found: { id: number; name: string }[]): Record<string, string> {
  return Object.fromEntries(found.map(({ id, name }) => [id, name]));
}

/** The present names of the collections, countries and topics that the states refer to. */
export async function findNames(em: EntityManager, states: ItemState[]): Promise<Names> {
  const idsIn = (column: 'collection_id' | 'country_id' | 'topic_ids'): number[] => [
    ...new Set(states.flatMap((state) => state[column] ?? [])),
  ];
  const fields = ['name'] as const;
  return {
    collection: byId(await em.find(Collection, idsIn('collection_id'), { fields })),
    country: byId(await em.find(Country, idsIn('country_id'), { fields })),
    topic: byId(await em.find(Topic, idsIn('topic_ids'), { fields })),
  };
}
