import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { Size } from '#lib/basics/pictures/renditions.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { decodeImage } from './decode-image.ts';
import { contentOf, hashOf, type ImageContent } from './image-content.ts';
import { originalKey, renditionKey } from './image-keys.ts';
import { inspectOriginal } from './inspect-original.ts';

/** An image whose files are in storage, ready for a record to point at. */
export interface StoredImage extends Size {
  hash: string;
  mediaType: string;
  byteSize: number;
}

/** Checks the image and writes its files. The same bytes are only ever kept once. */
export async function storeImageFiles(
  files: FileStore,
  image: ImageContent,
  fileName: string,
): Promise<StoredImage> {
  const { render, ...facts } = await decodeImage(image, fileName);
  const hash = await hashOf(image);
  // Only rendering reads every pixel. It comes first, so that a damaged file is never stored.
  for (const name of ['screen', 'small'] as const) {
    const key = renditionKey({ hash, name, rotation: 0 });
    if (!(await files.has(key))) await files.write(key, await render(name, 0));
  }
  // Checks the stored file's content, so that uploading an image again repairs a damaged original.
  if ((await inspectOriginal(files, hash)).fault) {
    await files.write(originalKey(hash), contentOf(image));
  }
  return { hash, ...facts };
}

/** Makes sure that each image has its record. */
export async function recordImages(em: EntityManager, images: StoredImage[]): Promise<void> {
  if (images.length === 0) return;
  // An import brings thousands at once. They go in hash order, so that two writers cannot deadlock.
  await runSql(
    em,
    sql`insert into image (hash, media_type, byte_size, width, height)
        select * from json_to_recordset(${JSON.stringify(images)})
          as stored (hash text, "mediaType" text, "byteSize" int, width int, height int)
        order by hash
        on conflict do nothing`,
  );
}
