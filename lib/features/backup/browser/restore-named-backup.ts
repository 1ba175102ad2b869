import type { Storage } from '#lib/storage/database/context.ts';
import { openPool } from '#lib/storage/database/pool.ts';
import { requireImageFolder } from '#lib/storage/files/image-store.ts';
import { verifyArchive } from '../archive/verify-archive.ts';
import { ImagesMissing, restoreBackup, type RestoreOptions } from '../restore-backup.ts';
import { openNamedBackup } from './open-named-backup.ts';
import { discardUpload } from './uploaded-backups.ts';

export type RestoreOutcome =
  | { isRestored: true; missingImages: number; lostImages: number; hadRecords: boolean }
  /** Nothing was changed, and the owner may go on without the images. */
  | { isRestored: false; missingImages: number };

async function restoreFrom(
  storage: Storage,
  name: string,
  options: RestoreOptions,
): Promise<RestoreOutcome> {
  await using opened = await openNamedBackup(storage, name, options.signal);
  const archive = await verifyArchive(opened, options);
  try {
    const restored = await restoreBackup(storage, archive, { ...options, overwrite: true });
    return {
      isRestored: true,
      missingImages: restored.missingImages,
      lostImages: archive.lostImages.size,
      hadRecords: restored.previousRecords !== undefined,
    };
  } catch (error) {
    if (error instanceof ImagesMissing) return { isRestored: false, missingImages: error.count };
    throw error;
  }
}

/** Overwrites the current data. The owner has already confirmed this. */
export async function restoreNamedBackup(
  storage: Storage,
  name: string,
  options: Omit<RestoreOptions, 'overwrite'> = {},
): Promise<RestoreOutcome> {
  // The folder existed at start-up, so if it is missing now, its disk has been unmounted.
  await requireImageFolder(storage);
  // Requests that wait for the restore could take every connection of the server's own pool.
  const pool = await openPool({ url: storage.pool.options.connectionString ?? '' });
  const outcome = await restoreFrom({ ...storage, pool }, name, options).finally(() => pool.end());
  // If this fails, the upload is deleted after a day.
  if (outcome.isRestored) await discardUpload(storage, name).catch(() => undefined);
  return outcome;
}
