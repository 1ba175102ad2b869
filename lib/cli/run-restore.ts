import { describeContents } from '#lib/backup/archive/manifest.ts';
import { verifyArchive } from '#lib/backup/archive/verify-archive.ts';
import { openBackup } from '#lib/backup/open-backup.ts';
import { restoreBackup, type RestoreOptions } from '#lib/backup/restore-backup.ts';
import { readSettings } from '#lib/config/settings.ts';
import { openDatabase } from '#lib/db/open-storage.ts';
import { Problem } from '#lib/errors/problem.ts';
import { counted } from '#lib/text/wording.ts';
import { interruption } from './interruption.ts';

async function restoreFile(file: string, options: RestoreOptions): Promise<void> {
  const settings = readSettings();
  await using archive = await openBackup(settings, file, options.signal);
  const verified = await verifyArchive(archive);

  await using storage = await openDatabase(settings);
  const { previousRecords, missingImages } = await restoreBackup(storage, verified, options);
  if (previousRecords !== undefined) {
    console.error(`The records that were there are saved in ${previousRecords}.`);
  }
  if (verified.lostImages.size > 0) {
    const lost = counted(verified.lostImages.size, 'image');
    console.error(`The backup is incomplete: it was made without ${lost}.`);
  }
  if (missingImages > 0) {
    console.error(`No file for ${counted(missingImages, 'image')}: \`vitrine check\` says whose.`);
  }
  const { manifest } = archive;
  console.log(`Restored ${describeContents(manifest)} as of ${manifest.createdAt}.`);
}

export async function runRestore(file: string, flags: RestoreOptions): Promise<void> {
  const signal = interruption();
  try {
    await restoreFile(file, { ...flags, signal });
  } catch (error) {
    throw signal.aborted ? new Problem('conflict', 'Cancelled. Nothing was restored.') : error;
  }
}
