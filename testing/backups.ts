import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { openArchive } from '#lib/backup/archive/open-archive.ts';
import { verifyArchive } from '#lib/backup/archive/verify-archive.ts';
import { restoreBackup } from '#lib/backup/restore-backup.ts';
import { backupChunks } from '#lib/backup/write-backup.ts';
import { openStorage } from '#lib/db/open-storage.ts';
import { openCatalogue } from '#lib/db/storage.ts';
import { scratchFolder } from './scratch-folder.ts';
import { createTestDatabase } from './test-storage.ts';
import { fillCatalogue } from './varied-catalogue.ts';

/** A catalogue and its storage for one test. With `databaseUrl: undefined` it is embedded. */
export async function openVitrine(location = {}) {
  const defaults = { dataDir: scratchFolder(), databaseUrl: await createTestDatabase() };
  const storage = await openStorage({ ...defaults, ...location });
  onTestFinished(() => storage[Symbol.asyncDispose]());
  return { ...openCatalogue(storage), pool: storage.pool };
}

export async function filledVitrine(location = {}) {
  const vitrine = await openVitrine(location);
  await fillCatalogue(vitrine);
  return vitrine;
}

export async function archiveFile(chunks): Promise<string> {
  const file = path.join(scratchFolder(), 'backup.tar');
  await writeFile(file, chunks);
  return file;
}

export function backUp(vitrine, options = {}): Promise<string> {
  return archiveFile(backupChunks(vitrine, { withImages: true, ...options }));
}

export async function restore(vitrine, file, options = {}) {
  await using archive = await openArchive(file);
  return await restoreBackup(vitrine, await verifyArchive(archive), options);
}
