import type { EntityManager } from '@mikro-orm/postgresql';
import { Collection } from '#entities/collection.ts';
import { isSlug } from '#lib/basics/slug.ts';
import type { CollectionLocation } from '#lib/reads/items/locate-item.ts';

export async function findTrashedCollection(
  em: EntityManager,
  slug: string,
): Promise<CollectionLocation | undefined> {
  if (!isSlug(slug)) return undefined;
  const found = await em.findOne(
    Collection,
    { slug, deletedAt: { $ne: null } },
    { fields: ['name'] },
  );
  return found === null ? undefined : { slug, name: found.name, isTrashed: true };
}
