import { createReadStream } from 'node:fs';
import type { EntityManager } from '@mikro-orm/postgresql';
import { Collection } from '#entities/collection.ts';
import { contentHash } from '#lib/storage/files/content-hash.ts';
import { storedFields } from '#lib/writes/custom-fields/ensure-fields.ts';
import type { ImportDestination, ImportSource } from '../import-source.ts';
import { keyOf, type UpdateRules } from '../update/update-rules.ts';

/** Removed fields count, since a column may bring one back. */
export async function importDestination(
  em: EntityManager,
  slug: string,
): Promise<ImportDestination | undefined> {
  const collection = await em.findOne(Collection, { slug }, { fields: ['currency', 'lastImport'] });
  if (collection === null) return undefined;
  const fields = await storedFields(em, collection.id);
  const customFields = fields.map(({ key, label, type, choices, isRemoved }) => ({
    key,
    label,
    type,
    choices,
    isRemoved,
  }));
  const { id, currency, lastImport } = collection;
  return { id, currency, customFields, lastImport: lastImport ?? undefined };
}

/** This stays out of the history, since an import that changes no item has no step there. */
export async function rememberImport(
  em: EntityManager,
  id: number,
  { choices }: Pick<ImportSource, 'choices'>,
  rules: UpdateRules,
): Promise<void> {
  if (choices === undefined) return;
  const lastImport = { ...choices, key: keyOf(rules), pairInOrder: rules.pairInOrder ?? false };
  await em.nativeUpdate(Collection, id, { lastImport });
}

export async function fileHash(file: string): Promise<string> {
  return (await contentHash(createReadStream(file))).hash;
}
