import { Problem } from '#lib/basics/errors/problem.ts';
import { interruptSignal } from '#lib/basics/process/interrupt-signal.ts';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { describeContents } from '#lib/features/backup/archive/manifest.ts';
import { verifyArchive } from '#lib/features/backup/archive/verify-archive.ts';
import { openBackup } from '#lib/features/backup/open-backup.ts';
import { restoreBackup, type RestoreOptions } from '#lib/features/backup/restore-backup.ts';
import { openDatabase } from '#lib/features/startup/open-storage.ts';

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
  const signal = interruptSignal();
  try {
    await restoreFile(file, { ...flags, signal });
  } catch (error) {
    throw signal.aborted ? new Problem('conflict', 'Cancelled. Nothing was restored.') : error;
  }
}
