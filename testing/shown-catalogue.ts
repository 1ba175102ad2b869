import type { EntityManager } from '@mikro-orm/postgresql';
import { getCollection } from '#lib/collections/get-collection.ts';
import { listCollections } from '#lib/collections/list-collections.ts';
import { listOperations } from '#lib/history/list-operations.ts';
import { projectItems } from '#lib/projections/project-items.ts';
import { DETAIL_FIELDS } from '#lib/projections/projections.ts';
import { listTrash } from '#lib/trash/list-trash.ts';

/** The catalogue as its owner sees it, which must stay the same whatever becomes of the tables. */
export async function shownCatalogue(em: EntityManager): Promise<object> {
  const collections = [];
  for (const { slug } of await listCollections(em)) {
    const { operations } = await listOperations(em, slug, null);
    collections.push({ ...(await getCollection(em, slug)), operations });
  }
  const items = [...(await projectItems(em, {}, DETAIL_FIELDS)).values()];
  const trash = await listTrash(em, 0);
  return {
    collections,
    items: items.toSorted((a, b) => a.id - b.id),
    // Without the times, which are written in the database's time zone.
    trash: [...trash.collections, ...trash.items].map(({ name }) => name),
  };
}
