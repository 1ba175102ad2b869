import { Image } from '#entities/image.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { createImageFolder, requireImageFolder } from '#lib/storage/files/image-store.ts';
import { type FileLocation, openStore } from '#lib/storage/files/open-store.ts';
import { originalKey } from './image-keys.ts';

const SAMPLE_SIZE = 20;

/** A marker file by which the owner accepts that images are missing. */
const ALLOW_MISSING_MARKER = 'allow-missing';

async function requireAnyOf(files: FileStore, hashes: string[]): Promise<void> {
  for (const key of [...hashes.map(originalKey), ALLOW_MISSING_MARKER])
    if (await files.has(key)) return;
  throw new Problem(
    'unavailable',
    `The newest pictures of this catalogue are not in ${files.locate('')}: point the settings at ` +
      'the place that has them, or restore a backup. ' +
      `To go on without them, create a file at ${files.locate(ALLOW_MISSING_MARKER)}.`,
  );
}

/** Refuses storage that lacks this database's images, before new images can be written there. */
export async function requireImages(context: RequestContext): Promise<void> {
  const newest = await context.em.findAll(Image, {
    fields: ['hash'],
    orderBy: { id: 'desc' },
    limit: SAMPLE_SIZE,
  });
  const hashes = newest.map(({ hash }) => hash);
  if (hashes.length > 0) {
    // Shared storage may belong to another installation, so it is not enough that it exists.
    await (context.shared
      ? requireAnyOf(openStore(context, 'images'), hashes)
      : requireImageFolder(context));
  }
  await createImageFolder(context);
}

/** Lets Vitrine start with this storage from now on, although it lacks images. */
export async function allowMissingImages(location: FileLocation): Promise<void> {
  if (location.shared)
    await openStore(location, 'images').write(ALLOW_MISSING_MARKER, Buffer.alloc(0));
}
