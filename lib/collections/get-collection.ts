import type { EntityManager } from '@mikro-orm/postgresql';
import { Collection } from '#entities/collection.ts';
import { CustomField } from '#entities/custom-field.ts';
import type { CustomFieldDefinition } from './custom-field-definition.ts';
import { noSuchCollection, SLUG_PATTERN } from './slug.ts';

export interface CollectionDto {
  id: number;
  slug: string;
  name: string;
  currency: string;
  customFields: CustomFieldDefinition[];
}

export async function findCollection(
  em: EntityManager,
  slug: string,
): Promise<CollectionDto | undefined> {
  if (!SLUG_PATTERN.test(slug)) return undefined;
  const collection = await em.findOne(
    Collection,
    { slug, deletedAt: null },
    { fields: ['name', 'currency'], disableIdentityMap: true },
  );
  if (collection === null) return undefined;

  const { id, name, currency } = collection;
  const fields = await em.find(
    CustomField,
    { collection: id, deletedAt: null },
    {
      fields: ['key', 'label', 'type', 'choices'],
      orderBy: { position: 'asc', id: 'asc' },
      disableIdentityMap: true,
    },
  );
  const customFields = fields.map(({ key, label, type, choices }) => ({
    key,
    label,
    type,
    choices,
  }));
  return { id, slug, name, currency, customFields };
}

export async function getCollection(em: EntityManager, slug: string): Promise<CollectionDto> {
  const collection = await findCollection(em, slug);
  if (collection === undefined) throw noSuchCollection(slug);
  return collection;
}
