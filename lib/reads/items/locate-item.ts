import type { EntityManager } from '@mikro-orm/postgresql';
import { Item } from '#entities/item.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { named } from '#lib/basics/text/wording.ts';
import { noSuchItem } from '#lib/fields/item/item-id.ts';

export interface CollectionLocation {
  slug: string;
  name: string;
  isTrashed: boolean;
}

export interface ItemLocation {
  id: number;
  name: string;
  isTrashed: boolean;
  collection: CollectionLocation;
}

/** The item's collection, and whether either is in the trash. */
export async function locateItem(em: EntityManager, id: number): Promise<ItemLocation> {
  const item = await em.findOne(Item, id, {
    fields: ['name', 'deletedAt', 'collection.slug', 'collection.name', 'collection.deletedAt'],
  });
  if (item === null) throw noSuchItem(id);
  const { slug, name, deletedAt } = item.collection;
  const collection = { slug, name, isTrashed: Boolean(deletedAt) };
  return { id, name: item.name, isTrashed: Boolean(item.deletedAt), collection };
}

/** The error for an item that a read or write did not find, saying why. */
export async function missingItem(em: EntityManager, id: number): Promise<Problem> {
  const { name, isTrashed, collection } = await locateItem(em, id);
  if (collection.isTrashed) {
    return new Problem('not-found', `${named(name)} is in the trash, with its collection.`);
  }
  const place = isTrashed ? 'the trash' : `the collection ${named(collection.name)}`;
  return new Problem('not-found', `${named(name)} is in ${place}.`);
}
