import { mkdir } from 'node:fs/promises';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { FileStore } from './file-store.ts';
import { guardStore, isFolder } from './guard-store.ts';
import { type FileLocation, openStore } from './open-store.ts';

/**
 * The folder whose absence shows an unmounted disk. It is inside `images`, because an empty mount
 * point still exists. Undefined for a bucket, which reports its own absence.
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
    `The picture folder ${folder} is missing: put it back, or restore a backup. ` +
      'To go on without its pictures, create it empty.',
  );
}

/**
 * A store that tells a missing folder from a missing file, and never recreates the folder. Images
 * written to an empty mount point would be hidden when the disk was mounted again.
 */
export function imageStore(location: FileLocation): FileStore {
  return guardStore(openStore(location, 'images'), () => requireImageFolder(location));
}
