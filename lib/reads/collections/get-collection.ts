import type { RawQueryFragment } from '@mikro-orm/core';
import type { EntityManager } from '@mikro-orm/postgresql';
import { Collection } from '#entities/collection.ts';
import { isSlug, noSuchCollection } from '#lib/basics/slug.ts';
import {
  type CustomFieldDefinition,
  toDefinition,
} from '#lib/fields/custom/custom-field-definition.ts';

export interface CollectionDto {
  id: number;
  slug: string;
  name: string;
  currency: string;
  customFields: CustomFieldDefinition[];
}

/** A collection outside the trash, with its custom fields in order. */
export async function findCollectionWhere(
  em: EntityManager,
  where: { id: number | RawQueryFragment } | { slug: string },
): Promise<CollectionDto | undefined> {
  const found = await em.findOne(
    Collection,
    { ...where, deletedAt: null },
    {
      fields: [
        'slug',
        'name',
        'currency',
        'customFields.key',
        'customFields.label',
        'customFields.type',
        'customFields.choices',
      ],
      populateWhere: { customFields: { deletedAt: null } },
      strategy: 'joined',
    },
  );
  if (found === null) return undefined;
  const { id, slug, name, currency } = found;
  return { id, slug, name, currency, customFields: found.customFields.map(toDefinition) };
}

export async function findCollection(
  em: EntityManager,
  slug: string,
): Promise<CollectionDto | undefined> {
  return isSlug(slug) ? findCollectionWhere(em, { slug }) : undefined;
}

export async function getCollection(em: EntityManager, slug: string): Promise<CollectionDto> {
  const collection = await findCollection(em, slug);
  if (collection === undefined) throw noSuchCollection(slug);
  return collection;
}
