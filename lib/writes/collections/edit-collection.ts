import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { Collection } from '#entities/collection.ts';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { DEFAULT_CURRENCY } from '#lib/basics/money/money.ts';
import {
  isSlug,
  noSuchCollection,
  SLUG_PATTERN,
  SLUG_RULE,
  slugFromName,
} from '#lib/basics/slug.ts';
import { freeName } from '#lib/basics/text/free-name.ts';
import { named } from '#lib/basics/text/wording.ts';
import { currencyCode, label } from '#lib/fields/types/value-rules.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { changeRecord, now } from '#lib/writes/operations/change-record.ts';
import { type Done, operate } from '#lib/writes/operations/operate.ts';
import { changeLayout, layoutChangeSchema } from './edit-layout.ts';
import { ensureCollection, type NewCollection } from './ensure-collection.ts';

export const settingsSchema = z.strictObject({ name: label, currency: currencyCode });

export const newCollectionSchema = settingsSchema.extend({
  slug: z.string().regex(SLUG_PATTERN, `must be ${SLUG_RULE}`).optional(),
  currency: currencyCode.default(DEFAULT_CURRENCY),
});

export const collectionChangeSchema = settingsSchema
  .extend({ layout: layoutChangeSchema })
  .partial();

export type CollectionSettings = z.output<typeof settingsSchema>;

export async function freeSlug(em: EntityManager, name: string): Promise<string> {
  const stem = slugFromName(name);
  const rows = await em.find(Collection, { slug: { $like: `${stem}%` } }, { fields: ['slug'] });
  const taken = new Set(rows.map(({ slug }) => slug));
  return freeName(stem, taken, (number) => `${stem}-${number}`);
}

export function createCollection(
  context: RequestContext,
  given: unknown,
): Promise<Done & NewCollection> {
  return operate(context, async (operation) => {
    const {
      name,
      currency,
      slug = await freeSlug(operation.em, name),
    } = checkInput(newCollectionSchema, given);
    const { id, created } = await ensureCollection(operation, { slug, name, currency });
    if (!created) throw new Problem('conflict', `The slug ${quoted(slug)} is taken.`);
    return {
      collectionId: id,
      summary: `Created the collection ${named(name)}`,
      slug,
      name,
      currency,
    };
  });
}

/** The slug stays, so that links and scripts keep working. */
export function editCollection(
  context: RequestContext,
  slug: string,
  given: unknown,
): Promise<Done> {
  return operate(context, async (operation) => {
    const { layout, ...settings } = checkInput(collectionChangeSchema, given);
    const collection = await getCollection(operation.em, slug);
    const { id } = collection;
    const { name = collection.name, currency = collection.currency } = settings;
    if (Object.keys(settings).length > 0) {
      await changeRecord(operation, { table: 'collection', id }, { name, currency });
    }
    if (layout !== undefined) await changeLayout(operation.em, collection, layout);
    return { collectionId: id, summary: `Changed the settings of ${named(name)}` };
  });
}

export function trashCollection(context: RequestContext, slug: string): Promise<Done> {
  return operate(context, async (operation) => {
    const { id, name } = await getCollection(operation.em, slug);
    await changeRecord(operation, { table: 'collection', id }, { deleted_at: now() });
    return { collectionId: id, summary: `Moved the collection ${named(name)} to the trash` };
  });
}

export function restoreCollection(context: RequestContext, slug: string): Promise<Done> {
  return operate(context, async (operation) => {
    const found = isSlug(slug)
      ? await operation.em.findOne(Collection, { slug }, { fields: ['name'] })
      : null;
    if (found === null) throw noSuchCollection(slug);
    await changeRecord(operation, { table: 'collection', id: found.id }, { deleted_at: null });
    return { collectionId: found.id, summary: `Restored the collection ${named(found.name)}` };
  });
}
