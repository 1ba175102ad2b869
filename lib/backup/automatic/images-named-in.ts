import { z } from 'zod';
import { Problem } from '#lib/errors/problem.ts';
import type { FileLocation } from '#lib/files/open-store.ts';
import { tableOfPart } from '../archive/layout.ts';
import { rowCount } from '../archive/manifest.ts';
import { unpackRows } from '../archive/open-archive.ts';
import { openBackup } from '../open-backup.ts';

const imageRow = z.object({ hash: z.string() });

/** The hashes of the images that a backup's records point at, as far as it can be read. */
export async function imagesNamedIn(location: FileLocation, file: string): Promise<string[]> {
  const hashes: string[] = [];
  try {
    await using archive = await openBackup(location, file);
    for await (const { name, read } of archive.entries()) {
      // In a bucket, each further entry would cost a request.
      if (hashes.length === rowCount(archive.manifest, 'image')) break;
      if (tableOfPart(name) !== 'image') continue;
      for (const row of await unpackRows(name, await read())) {
        hashes.push(imageRow.parse(JSON.parse(row)).hash);
      }
    }
  } catch (error) {
    // A backup that cannot be restored needs no images. One that is only out of reach still does.
    if (!(error instanceof Problem) || error.kind === 'unavailable') throw error;
  }
  return hashes;
}
