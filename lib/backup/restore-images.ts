import type { EntityManager } from '@mikro-orm/postgresql';
import { unchanged } from '#lib/files/content-hash.ts';
import type { FileStore } from '#lib/files/file-store.ts';
import { originalKey } from '#lib/images/image-keys.ts';
import { inspectOriginal } from '#lib/images/inspect-original.ts';
import { recordedImages } from '#lib/images/recorded-images.ts';
import { hashOfImage } from './archive/layout.ts';
import type { Archive } from './archive/open-archive.ts';

/** Writes the originals that storage lacks or has damaged. No sound file is changed or removed. */
export async function restoreImages(
  files: FileStore,
  archive: Archive,
  onAdd: (hash: string) => void,
): Promise<void> {
  for await (const { name, stream } of archive.entries()) {
    const hash = hashOfImage(name);
    if (hash === undefined || !(await inspectOriginal(files, hash)).fault) continue;
    onAdd(hash);
    await files.write(originalKey(hash), unchanged(stream(), hash));
  }
}

export async function imagesWithoutFile(em: EntityManager, files: FileStore): Promise<string[]> {
  const missing: string[] = [];
  for await (const { hash } of recordedImages(em)) {
    if (!(await files.has(originalKey(hash)))) missing.push(hash);
  }
  return missing;
}
