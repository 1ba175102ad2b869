import type { EntityManager } from '@mikro-orm/postgresql';
import { type NotNull, sql } from 'kysely';
import { Collection } from '#entities/collection.ts';
import { Item } from '#entities/item.ts';
import type { DtoOf } from '#lib/fields/item/projections.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { openSnapshot } from '#lib/storage/database/open-snapshot.ts';
import { type TrashFilter, trashFilterSql, WHOLE_TRASH } from './trash-filter.ts';

const TRASH_PAGE_SIZE = 50;

const TRASH_FIELDS = ['id', 'name', 'reference', 'smallImage', 'collection.name'] as const;

interface CountedCollection {
  slug: string;
  name: string;
  itemCount: number;
}

export interface Trash {
  /** The collections that are in the trash. */
  collections: (CountedCollection & { deletedAt: string })[];
  /** The collections that the trashed items came from, whatever the filter. */
  origins: CountedCollection[];
  /** One page of the matching items, the most recently trashed first. */
  items: (DtoOf<typeof TRASH_FIELDS> & { deletedAt: string })[];
  itemCount: number;
  hasOlder: boolean;
}

async function trashedCollections(em: EntityManager): Promise<Trash['collections']> {
  const collections = await em.find(
    Collection,
    { deletedAt: { $ne: null }, isTombstone: false },
    { fields: ['slug', 'name', 'deletedAt'], orderBy: { deletedAt: 'desc' } },
  );
  const counts = await em.countBy(Item, 'collection', {
    where: { collection: collections.map(({ id }) => id) },
  });
  return collections.map(({ id, slug, name, deletedAt }) => ({
    slug,
    name,
    deletedAt: deletedAt?.toISOString() ?? '',
    itemCount: counts[id] ?? 0,
  }));
}

async function origins(em: EntityManager): Promise<Trash['origins']> {
  const counts = await em.countBy(Item, 'collection', { where: { deletedAt: { $ne: null } } });
  const collections = await em.find(
    Collection,
    { id: Object.keys(counts).map(Number), deletedAt: null },
    { fields: ['slug', 'name'], orderBy: { name: 'asc' }, collation: 'natural_order' },
  );
  return collections.map(({ id, slug, name }) => ({ slug, name, itemCount: counts[id] ?? 0 }));
}

/** Reads in one snapshot, so that the counts agree with each other and with the page. */
export async function listTrash(
  manager: EntityManager,
  page: number,
  filter: TrashFilter = WHOLE_TRASH,
): Promise<Trash> {
  await using snapshot = await openSnapshot(manager);
  const { em } = snapshot;
  const matching = kysely(em).selectFrom('item').where(trashFilterSql(filter).$castTo<boolean>());
  const { itemCount } = await matching
    .select(sql<number>`count(*)::int`.as('itemCount'))
    .executeTakeFirstOrThrow();
  const entries = await matching
    .select(['id', 'deleted_at'])
    .$narrowType<{ deleted_at: NotNull }>()
    .orderBy('deleted_at', 'desc')
    .orderBy('id')
    .offset(page * TRASH_PAGE_SIZE)
    .limit(TRASH_PAGE_SIZE)
    .execute();
  const loaded = await projectItems(
    em,
    entries.map(({ id }) => id),
    TRASH_FIELDS,
  );
  const items = entries.flatMap(({ id, deleted_at }) => {
    const item = loaded.get(id);
    return item === undefined ? [] : [{ ...item, deletedAt: deleted_at.toISOString() }];
  });
  return {
    collections: await trashedCollections(em),
    origins: await origins(em),
    items,
    itemCount,
    hasOlder: (page + 1) * TRASH_PAGE_SIZE < itemCount,
  };
}
