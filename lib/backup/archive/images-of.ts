import { z } from 'zod';
import { isImageHash } from '#lib/images/renditions.ts';
import { tableOfPart } from './layout.ts';
import { rowCount } from './manifest.ts';
import { type Archive, unpackRows } from './open-archive.ts';
import { damaged } from './refusals.ts';

const imageRow = z.object({ hash: z.string().refine(isImageHash) });

function hashIn(row: string): string {
  try {
    return imageRow.parse(JSON.parse(row)).hash;
  } catch (error) {
    throw damaged('the record of an image has no hash', error);
  }
}

/** The hashes of the images that the archive's records point at. */
export async function* imagesOf(archive: Archive): AsyncGenerator<string> {
  let left = rowCount(archive.manifest, 'image');
  for await (const { name, read } of archive.entries()) {
    // In a bucket, each further entry would cost a request.
    if (left === 0) return;
    if (tableOfPart(name) !== 'image') continue;
    const rows = await unpackRows(name, await read());
    left -= rows.length;
    yield* rows.map(hashIn);
  }
}
