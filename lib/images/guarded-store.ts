import { mkdir, stat } from 'node:fs/promises';
import path from 'node:path';
import { Problem } from '#lib/errors/problem.ts';
import { ifMissing } from '#lib/files/if-missing.ts';
import { type FileStore, folderStore, imageFolder } from './file-store.ts';

/** One level down, because a disk that is not mounted leaves an empty `images` behind. */
function originalsFolder(dataDir: string): string {
  return path.join(imageFolder(dataDir), 'originals');
}

export async function createImageFolder(dataDir: string): Promise<void> {
  await mkdir(originalsFolder(dataDir), { recursive: true });
}

export async function requireImageFolder(dataDir: string): Promise<void> {
  const folder = originalsFolder(dataDir);
  if ((await stat(folder).catch(ifMissing))?.isDirectory()) return;
  throw new Problem(
    'unavailable',
    `The image folder ${folder} is missing: put it back, or restore a backup. ` +
      'To go on without its pictures, create it empty.',
  );
}

/**
 * A store that tells a missing folder from a missing file, and never makes the folder again:
 * new pictures would go where the old ones are not, and vanish when their disk came back.
 */
export function guardedStore(dataDir: string): FileStore {
  const store = folderStore(dataDir);
  return {
    ...store,
    async read(key) {
      const bytes = await store.read(key);
      if (bytes === undefined) await requireImageFolder(dataDir);
      return bytes;
    },
    async write(key, content) {
      await requireImageFolder(dataDir);
      await store.write(key, content);
    },
  };
}
