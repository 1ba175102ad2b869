import path from 'node:path';
import type { Settings } from '#lib/config/settings.ts';
import { bucketStore } from './bucket/bucket-store.ts';
import type { FileStore } from './file-store.ts';
import { folderStore } from './folder-store.ts';

/** Where the files are: in the shared folder or bucket if there is one, else in the data folder. */
export type FileLocation = Pick<Settings, 'dataDir' | 'shared'>;

type Area = 'images' | 'backups' | 'staging';

export function openStore({ dataDir, shared }: FileLocation, area: Area): FileStore {
  if (shared?.kind === 'bucket') return bucketStore(shared, area);
  // Backups hold the hashes of passwords.
  const mode = area === 'backups' ? 0o700 : undefined;
  return folderStore(path.join(shared?.path ?? dataDir, area), mode);
}
