import { hasRecords } from '#lib/db/describe-tables.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { errorMessage } from '#lib/errors/error-code.ts';
import { Problem } from '#lib/errors/problem.ts';
import { requireImageFolder } from '#lib/images/guarded-store.ts';
import { backupChunks } from '../write-backup.ts';
import { backupKey, type BackupKind, backupStore } from './list-backups.ts';

/** A backup in the empty mount point of a shared folder would vanish when the disk came back. */
async function requireMounted(catalogue: Catalogue): Promise<void> {
  if (catalogue.shared && (await hasRecords(catalogue.em, ['image']))) {
    await requireImageFolder(catalogue);
  }
}

/** Saves the records among the automatic backups, and says where. An empty database gets none. */
export async function saveBackup(
  catalogue: Catalogue,
  kind: BackupKind,
  signal?: AbortSignal,
): Promise<string | undefined> {
  if (!(await hasRecords(catalogue.em))) return undefined;
  const backups = backupStore(catalogue);
  const key = backupKey(kind, new Date());
  const isRestoring = kind === 'before-restore';
  try {
    // A restore is how an empty place gets filled.
    if (!isRestoring) await requireMounted(catalogue);
    await using chunks = backupChunks(catalogue, { withImages: false, hasImageLock: isRestoring });
    await backups.write(key, chunks, signal);
    return backups.locate(key);
  } catch (error) {
    const reason = errorMessage(error).replace(/\.$/, '');
    throw new Problem(
      'unavailable',
      `Cannot write the ${kind} backup in ${backups.locate('')}: ${reason}.`,
      { cause: error },
    );
  }
}
