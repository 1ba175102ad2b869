import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { RequestContext } from '#lib/storage/database/context.ts';
import { hasRecords } from '#lib/storage/database/describe-tables.ts';
import { requireImageFolder } from '#lib/storage/files/image-store.ts';
import { backupChunks } from '../write-backup.ts';
import { backupKey, type BackupKind, backupStore } from './list-backups.ts';

/** A backup in the empty mount point of a shared folder would vanish when the disk came back. */
async function requireMounted(context: RequestContext): Promise<void> {
  if (context.shared && (await hasRecords(context.em, ['image']))) {
    await requireImageFolder(context);
  }
}

/** Writes an automatic backup of the records, and returns its location. Skips an empty database. */
export async function saveBackup(
  context: RequestContext,
  kind: BackupKind,
  signal?: AbortSignal,
): Promise<string | undefined> {
  if (!(await hasRecords(context.em))) return undefined;
  const backups = backupStore(context);
  const key = backupKey(kind, new Date());
  const isRestoring = kind === 'before-restore';
  try {
    // A restore may start with an empty folder, since it is about to fill it.
    if (!isRestoring) await requireMounted(context);
    await using chunks = backupChunks(context, { withImages: false, hasImageLock: isRestoring });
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
