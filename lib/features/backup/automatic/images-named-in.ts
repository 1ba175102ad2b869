import { Problem } from '#lib/basics/errors/problem.ts';
import type { FileLocation } from '#lib/storage/files/open-store.ts';
import { imagesOf } from '../archive/images-of.ts';
import { openBackup } from '../open-backup.ts';

/** The hashes of the images that a backup's records point at, as far as it can be read. */
export async function imagesNamedIn(location: FileLocation, file: string): Promise<string[]> {
  const hashes: string[] = [];
  try {
    await using archive = await openBackup(location, file);
    for await (const hash of imagesOf(archive)) hashes.push(hash);
  } catch (error) {
    // A damaged backup needs no images. A backup that is only unreachable still needs them.
    if (!(error instanceof Problem) || error.kind === 'unavailable') throw error;
  }
  return hashes;
}
