import { describeContents } from '#lib/backup/archive/manifest.ts';
import { backupChunks, describeLostImage } from '#lib/backup/write-backup.ts';
import { readSettings } from '#lib/config/settings.ts';
import { openStorage } from '#lib/db/open-storage.ts';
import { openCatalogue } from '#lib/db/storage.ts';
import { Problem } from '#lib/errors/problem.ts';
import { counted } from '#lib/text/wording.ts';
import { interruption } from './interruption.ts';
import { writeOutput } from './write-output.ts';

export async function runBackup(file: string): Promise<void> {
  const signal = interruption();
  await using storage = await openStorage(readSettings());
  let contents = '';
  let lost = 0;
  await using chunks = backupChunks(openCatalogue(storage), {
    withImages: true,
    onStart: (manifest) => (contents = describeContents(manifest)),
    onLostImage(hash, fault) {
      lost += 1;
      console.error(describeLostImage(hash, fault));
    },
  });

  // The archive is as private as the data folder.
  process.umask(0o077);
  try {
    await writeOutput(chunks, file, signal);
  } catch (error) {
    throw signal.aborted ? new Problem('conflict', 'Cancelled. No backup was written.') : error;
  }
  if (lost > 0) {
    throw new Problem(
      'invalid',
      `Wrote ${file}, but without ${counted(lost, 'image')}. Run \`vitrine check\` to see whose.`,
    );
  }
  console.log(`Backed up ${contents} to ${file}.`);
}
