import type { EntityManager } from '@mikro-orm/postgresql';
import { DETAIL_FIELDS } from '#lib/fields/item/projections.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { listCollections } from '#lib/reads/collections/list-collections.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { listSavedViews } from '#lib/reads/views/list-saved-views.ts';
import { listOperations } from '#lib/writes/history/list-operations.ts';
import { listTrash } from '#lib/writes/trash/list-trash.ts';

/** The data as its owner sees it, which must stay the same when the schema changes. */
export async function shownCatalogue(em: EntityManager): Promise<object> {
  const collections = [];
  for (const { slug } of await listCollections(em)) {
    const { operations } = await listOperations(em, slug, null);
    const savedViews = await listSavedViews(em, slug);
    collections.push({ ...(await getCollection(em, slug)), operations, savedViews });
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
