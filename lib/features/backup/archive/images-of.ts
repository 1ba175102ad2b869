import { z } from 'zod';
import { isImageHash } from '#lib/basics/pictures/renditions.ts';
import type { Archive } from './open-archive.ts';
import { damaged } from './refusals.ts';
import { rowsOf } from './rows-of.ts';

const imageRow = z.object({ hash: z.string().refine(isImageHash) });

function hashIn(row: string): string {
  try {
    return imageRow.parse(JSON.parse(row)).hash;
  } catch (error) {
    throw damaged('the record of a picture has no hash', error);
  }
}

/** The hashes of the images that the archive's records point at. */
export async function* imagesOf(archive: Archive): AsyncGenerator<string> {
  for await (const row of rowsOf(archive, 'image')) yield hashIn(row);
}
