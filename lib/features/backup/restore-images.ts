import { unchanged } from '#lib/storage/files/content-hash.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { inspectOriginal } from '#lib/storage/images/inspect-original.ts';
import { imagesOf } from './archive/images-of.ts';
import { hashOfImage } from './archive/layout.ts';
import type { Archive } from './archive/open-archive.ts';
import { copyOriginal } from './copy-original.ts';
import { beginStep, type RestoreWatcher } from './restore-progress.ts';

/**
 * Writes the originals that are missing or damaged in storage, and returns the hashes of those
 * still missing. Intact files are never changed or removed.
 */
export async function restoreImages(
  files: FileStore,
  archive: Archive,
  onAdd: (hash: string) => void,
  watcher: RestoreWatcher = {},
): Promise<string[]> {
  const left = new Set(await Array.fromAsync(imagesOf(archive)));
  const advance = beginStep(watcher, 'images', left.size);

  for await (const { name, stream } of archive.entries()) {
    const hash = hashOfImage(name);
    if (hash === undefined) continue;
    if ((await inspectOriginal(files, hash)).fault) {
      onAdd(hash);
      await files.write(originalKey(hash), unchanged(stream(), hash));
    }
    left.delete(hash);
    advance(1);
  }

  const copies = archive.manifest.withImages ? undefined : archive.imageCopies;
  const missing: string[] = [];
  for (const hash of left) {
    watcher.signal?.throwIfAborted();
    if (copies && (await inspectOriginal(files, hash)).fault) {
      onAdd(hash);
      await copyOriginal(copies, files, hash);
    }
    if (!(await files.has(originalKey(hash)))) missing.push(hash);
    advance(1);
  }
  return missing;
}
