import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { verifyArchive } from '#lib/features/backup/archive/verify-archive.ts';
import { openBackup } from '#lib/features/backup/open-backup.ts';
import { restoreBackup } from '#lib/features/backup/restore-backup.ts';
import { rotateBackups } from '#lib/features/backup/schedule-backups.ts';
import { copyBackups } from '#lib/features/backup/second-place/copy-backups.ts';
import { backupChunks } from '#lib/features/backup/write-backup.ts';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { openContext } from '#lib/storage/database/context.ts';
import { scratchFolder } from './scratch-folder.ts';
import { sharedSetting } from './shared-setting.ts';
import { createMigratedDatabase, createTestDatabase } from './test-storage.ts';
import { fillCatalogue } from './varied-catalogue.ts';

/** A catalogue and its storage for one test. With `databaseUrl: undefined` it is embedded. */
export async function openVitrine(location = {}) {
  const databaseUrl = 'databaseUrl' in location ? undefined : await createMigratedDatabase();
  const storage = await openStorage({ dataDir: scratchFolder(), databaseUrl, ...location });
  onTestFinished(() => storage[Symbol.asyncDispose]());
  return { ...openContext(storage), pool: storage.pool };
}

/** Runs the scheduled jobs twice, which makes the daily and the weekly backup and copies them. */
export async function runBackupJobs(vitrine) {
  await rotateBackups(vitrine);
  await rotateBackups(vitrine);
  await copyBackups(vitrine);
}

/** Two installations with their own data folders, sharing a database and a bucket or folder. */
export async function twoMachines(kind) {
  const location = { databaseUrl: await createTestDatabase(), shared: await sharedSetting(kind) };
  return Promise.all([openVitrine(location), openVitrine(location)]);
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
  await using archive = await openBackup(vitrine, file);
  return await restoreBackup(vitrine, await verifyArchive(archive), options);
}
