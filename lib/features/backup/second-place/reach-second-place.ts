import { mkdir } from 'node:fs/promises';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { BACKUP_SETTINGS } from '#lib/basics/settings/setting-names.ts';
import type { Place } from '#lib/basics/settings/shared-files.ts';
import type { FileLocation } from '#lib/storage/files/open-store.ts';
import { type AutomaticBackup, backupsIn } from '../automatic/list-backups.ts';
import { type CopyLog, readCopyLog } from './copy-log.ts';
import { openSecondPlace, PRIVATE_FOLDER, type SecondPlace } from './second-place.ts';

export interface ReachedPlace extends SecondPlace {
  log: CopyLog;
  /** Newest first, including those copied by other installations. */
  backups: AutomaticBackup[];
}

async function createRoot(parent: string, root: string): Promise<void> {
  await mkdir(root, { mode: PRIVATE_FOLDER }).catch((cause: unknown) => {
    const code = errorCode(cause) ?? 'unknown error';
    if (code === 'EEXIST') return;
    const advice =
      code === 'ENOENT'
        ? `The folder ${parent} is missing: mount or create it`
        : `Cannot write to the folder ${parent} (${code}): change its permissions`;
    throw new Problem('unavailable', `${advice}, or correct ${BACKUP_SETTINGS.folder}.`, { cause });
  });
}

/** Sets up the second place if it is new, and lists its backups. */
export async function reachSecondPlace(
  location: FileLocation,
  setting: Place,
): Promise<ReachedPlace> {
  const place = openSecondPlace(setting);
  const log = await readCopyLog(location, place.address);
  // Only the first time. Later, an empty folder is the mount point of a disk that is not there.
  if (setting.kind === 'folder' && log.copied.length === 0) {
    await createRoot(setting.path, place.address);
  }
  return { ...place, log, backups: await backupsIn(place.records) };
}
