import { mkdir } from 'node:fs/promises';
import { hasRecords } from '#lib/db/describe-tables.ts';
import type { Catalogue } from '#lib/db/storage.ts';
import { errorMessage } from '#lib/errors/error-code.ts';
import { Problem } from '#lib/errors/problem.ts';
import { writeWhole } from '#lib/files/write-whole.ts';
import { backupChunks } from '../write-backup.ts';
import { backupFile, backupFolder, type BackupKind } from './list-backups.ts';

/** Saves the records in the data folder, and returns the file. An empty database gets none. */
export async function saveBackup(
  catalogue: Catalogue,
  kind: BackupKind,
  signal?: AbortSignal,
): Promise<string | undefined> {
  if (!(await hasRecords(catalogue.em))) return undefined;
  const folder = backupFolder(catalogue.dataDir);
  const file = backupFile(catalogue.dataDir, kind, new Date());
  try {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await using chunks = backupChunks(catalogue, { withImages: false });
    await writeWhole(file, chunks, signal);
    return file;
  } catch (error) {
    throw new Problem(
      'unavailable',
      `Cannot write the ${kind} backup in ${folder}: ${errorMessage(error)}.`,
      { cause: error },
    );
  }
}
