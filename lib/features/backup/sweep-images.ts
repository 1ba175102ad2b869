import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { everyRendition } from '#lib/basics/pictures/renditions.ts';
import { ADVISORY_LOCKS } from '#lib/storage/database/advisory-locks.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { withLockIfFree } from '#lib/storage/database/with-lock-if-free.ts';
import { originalKey, renditionKey } from '#lib/storage/images/image-keys.ts';
import { imagesNamedIn } from './automatic/images-named-in.ts';
import { listBackups } from './automatic/list-backups.ts';

/** Runs the work only if no write or backup is under way. Otherwise it gives undefined. */
export function ifImagesIdle<Result>(
  em: EntityManager,
  work: (em: EntityManager) => Promise<Result>,
): Promise<Result | undefined> {
  return withLockIfFree(em, ADVISORY_LOCKS.imageFiles, work);
}

/** The hashes that neither a record nor an automatic backup refers to. */
export async function unneededImages(
  context: RequestContext,
  hashes: string[],
): Promise<Set<string>> {
  // The check asks about every image at once, which is too many to make entities of.
  const recorded = await kysely(context.em)
    .selectFrom('image')
    .select('hash')
    .where('hash', '=', (eb) => eb.fn.any(eb.val(hashes)))
    .execute();
  const unneeded = new Set(hashes).difference(new Set(recorded.map(({ hash }) => hash)));
  for (const { file } of await listBackups(context)) {
    if (unneeded.size === 0) break;
    for (const hash of await imagesNamedIn(context, file)) unneeded.delete(hash);
  }
  return unneeded;
}

/** Deletes the files of any of these images that nothing needs, unless a write is under way. */
export async function releaseImages(context: RequestContext, hashes: string[]): Promise<void> {
  await ifImagesIdle(context.em, async (em) => {
    for (const hash of await unneededImages({ ...context, em }, hashes)) {
      const keys = [originalKey(hash), ...everyRendition(hash).map(renditionKey)];
      await Promise.all(keys.map(context.files.remove));
    }
  });
}

/** The id of each image that an undo could bring back. */
export const IMAGES_IN_HISTORY = sql<{ id: number }>`
  select (used ->> 'image_id')::int as id
  from item_change, jsonb_array_elements((before -> 'images') || (after -> 'images')) as used`;

/** Deletes the images that no item uses, now or anywhere in its history. */
export async function sweepImages(context: RequestContext): Promise<void> {
  const hashes = await ifImagesIdle(context.em, async (tx) => {
    const db = kysely(tx);
    const unusedIds = db
      .selectFrom('image')
      .select('id')
      .except(db.selectFrom('item_image').select('image_id as id'))
      .except(IMAGES_IN_HISTORY);
    const unused = await db
      .deleteFrom('image')
      .where('id', 'in', unusedIds)
      .returning('hash')
      .execute();
    return unused.map(({ hash }) => hash);
  });
  // Files are deleted after their records, so that no record ever points at a missing file.
  await releaseImages(context, hashes ?? []);
}
