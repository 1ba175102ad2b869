import { hash as digest } from 'node:crypto';
import type { EntityManager } from '@mikro-orm/postgresql';
import { type FileStore, originalKey } from '#lib/images/file-store.ts';
import { inspectOriginal } from '#lib/images/inspect-original.ts';
import { recordedImages } from '#lib/images/recorded-images.ts';
import { hashOfImage } from './archive/layout.ts';
import type { Archive } from './archive/open-archive.ts';
import { damaged } from './archive/refusals.ts';

/** Writes the originals that storage lacks or has damaged. No sound file is changed or removed. */
export async function restoreImages(
  files: FileStore,
  archive: Archive,
  onAdd: (hash: string) => void,
): Promise<void> {
  for await (const { name, read } of archive.entries()) {
    const hash = hashOfImage(name);
    if (hash === undefined || typeof (await inspectOriginal(files, hash)) !== 'string') continue;
    const bytes = await read();
    if (digest('sha256', bytes) !== hash) throw damaged('it changed while it was being read');
    onAdd(hash);
    await files.write(originalKey(hash), bytes);
  }
}

export async function imagesWithoutFile(em: EntityManager, files: FileStore): Promise<string[]> {
  const missing: string[] = [];
  for await (const { hash } of recordedImages(em)) {
    if (!(await files.has(originalKey(hash)))) missing.push(hash);
  }
  return missing;
}
