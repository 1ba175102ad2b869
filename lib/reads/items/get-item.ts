import { raw } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { isSlug } from '#lib/basics/slug.ts';
import { type CustomPath, getCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { fieldsParameter } from '#lib/fields/item/fields-parameter.ts';
import { DETAIL_FIELDS, type DtoOf, type Projection } from '#lib/fields/item/projections.ts';
import { findCollectionWhere } from '#lib/reads/collections/get-collection.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { missingItem } from './locate-item.ts';

export const detailSchema = z.object({ fields: fieldsParameter(DETAIL_FIELDS) });

async function checkCustomPaths(em: EntityManager, id: number, paths: CustomPath[]): Promise<void> {
  if (paths.length === 0) return;
  const collectionId = raw('(select collection_id from item where id = ?)', [id]);
  const collection = await findCollectionWhere(em, { id: collectionId });
  if (collection === undefined) throw await missingItem(em, id);
  for (const path of paths) getCustomField(collection.customFields, path);
}

/** An item outside the trash. With `slug`, it must also be in that collection. */
export async function getItem<Fields extends Projection>(
  em: EntityManager,
  { id, slug }: { id: number; slug?: string },
  fields: Fields,
): Promise<DtoOf<Fields>> {
  if (slug !== undefined && !isSlug(slug)) throw await missingItem(em, id);
  const collection = { deletedAt: null, ...(slug === undefined ? {} : { slug }) };
  const item = (await projectItems(em, { id, deletedAt: null, collection }, fields)).get(id);
  if (item === undefined) throw await missingItem(em, id);
  await checkCustomPaths(em, id, fields.filter(isCustomPath));
  return item;
}
