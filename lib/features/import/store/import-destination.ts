import { createReadStream } from 'node:fs';
import type { EntityManager } from '@mikro-orm/postgresql';
import { Collection } from '#entities/collection.ts';
import { contentHash } from '#lib/storage/files/content-hash.ts';
import { storedFields } from '#lib/writes/custom-fields/ensure-fields.ts';
import type { ImportContext } from '../open-import.ts';

/** The collection's currency and fields. Removed fields count, since a column may bring one back. */
export async function importDestination(
  em: EntityManager,
  slug: string,
): Promise<ImportContext['collection']> {
  const collection = await em.findOne(Collection, { slug }, { fields: ['currency'] });
  if (collection === null) return undefined;
  const fields = await storedFields(em, collection.id);
  const customFields = fields.map(({ key, label, type, choices, isRemoved }) => ({
    key,
    label,
    type,
    choices,
    isRemoved,
  }));
  return { currency: collection.currency, customFields };
}

export async function fileHash(file: string): Promise<string> {
  return (await contentHash(createReadStream(file))).hash;
}
