import { mkdir } from 'node:fs/promises';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { FileStore } from './file-store.ts';
import { guardStore, isFolder } from './guard-store.ts';
import { type FileLocation, openStore } from './open-store.ts';

/**
 * One level down, because a disk that is not mounted leaves an empty `images` behind. A bucket has
 * no folders, and says for itself when it is gone.
 */
function originalsFolder(location: FileLocation): string | undefined {
  if (location.shared?.kind === 'bucket') return undefined;
  return openStore(location, 'images').locate('originals');
}

export async function createImageFolder(location: FileLocation): Promise<void> {
  const folder = originalsFolder(location);
  if (folder !== undefined) await mkdir(folder, { recursive: true });
}

export async function requireImageFolder(location: FileLocation): Promise<void> {
  const folder = originalsFolder(location);
  if (folder === undefined || (await isFolder(folder))) return;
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
export function imageStore(location: FileLocation): FileStore {
  return guardStore(openStore(location, 'images'), () => requireImageFolder(location));
}
