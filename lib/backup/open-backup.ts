import { Problem } from '#lib/errors/problem.ts';
import { ifMissing } from '#lib/files/if-missing.ts';
import type { FileLocation } from '#lib/files/open-store.ts';
import { type Archive, openArchive, readArchive } from './archive/open-archive.ts';
import { backupStore } from './automatic/list-backups.ts';

/** Opens a file, or by its `s3://` address a backup in this Vitrine's own bucket. */
export async function openBackup(
  location: FileLocation,
  address: string,
  signal?: AbortSignal,
): Promise<Archive> {
  if (!address.startsWith('s3://')) return openArchive(address, signal);

  const backups = backupStore(location);
  const folder = backups.locate('');
  if (!address.startsWith(folder)) {
    throw new Problem(
      'invalid',
      `Cannot read ${address}: it is not in this Vitrine's ${folder}. Download it first.`,
    );
  }
  const file = await backups.open(address.slice(folder.length)).catch(ifMissing);
  if (file === undefined) {
    throw new Problem('invalid', `Cannot read ${address}: there is no such file.`);
  }
  return readArchive(file, signal);
}
