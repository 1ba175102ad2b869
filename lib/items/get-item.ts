import type { EntityManager } from '@mikro-orm/postgresql';
import { loadItems } from '#lib/projections/load-items.ts';
import type { DtoOf, Projection } from '#lib/projections/projections.ts';
import { noSuchItem } from './item-id.ts';

/** An item outside the trash. With `slug`, it must also be in that collection. */
export async function getItem<Fields extends Projection>(
  em: EntityManager,
  { id, slug }: { id: number; slug?: string },
  fields: Fields,
): Promise<DtoOf<Fields>> {
  const collection = { deletedAt: null, ...(slug === undefined ? {} : { slug }) };
  const item = (await loadItems(em, { id, deletedAt: null, collection }, fields)).get(id);
  if (item === undefined) throw noSuchItem(id);
  return item;
}
