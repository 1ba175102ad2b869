import path from 'node:path';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { Settings } from '#lib/basics/settings/settings.ts';
import { bucketStore } from './bucket/bucket-store.ts';
import type { FileStore } from './file-store.ts';
import { folderStore } from './folder-store.ts';
import { guardStore, isFolder } from './guard-store.ts';

/** Where the files are: in the shared folder or bucket if there is one, else in the data folder. */
export type FileLocation = Pick<Settings, 'dataDir' | 'shared' | 'secondPlace'>;

type Area = 'images' | 'backups' | 'staging';

/** The shared folder is never created, because that would hide a disk that is not mounted. */
export async function requireSharedFolder(folder: string): Promise<void> {
  if (await isFolder(folder)) return;
  throw new Problem(
    'unavailable',
    `The shared folder ${folder} is missing: mount or create it, or correct VITRINE_SHARED_DIR.`,
  );
}

export function openStore({ dataDir, shared }: FileLocation, area: Area): FileStore {
  if (shared?.kind === 'bucket') return bucketStore(shared, area);
  // Backups hold the hashes of passwords.
  const mode = area === 'backups' ? 0o700 : undefined;
  const store = folderStore(path.join(shared?.path ?? dataDir, area), mode);
  return shared ? guardStore(store, () => requireSharedFolder(shared.path)) : store;
}
