import { z } from 'zod';
import { Problem } from '#lib/errors/problem.ts';
import { tableOfPart } from '../archive/layout.ts';
import { openArchive, unpackRows } from '../archive/open-archive.ts';

const imageRow = z.object({ hash: z.string() });

/** The hashes of the images that a backup's records point at, as far as it can be read. */
export async function imagesNamedIn(file: string): Promise<string[]> {
  const hashes: string[] = [];
  try {
    await using archive = await openArchive(file);
    for await (const { name, read } of archive.entries()) {
      if (tableOfPart(name) !== 'image') continue;
      for (const row of await unpackRows(name, await read())) {
        hashes.push(imageRow.parse(JSON.parse(row)).hash);
      }
    }
  } catch (error) {
    // A backup that cannot be restored needs no images.
    if (!(error instanceof Problem)) throw error;
  }
  return hashes;
}
