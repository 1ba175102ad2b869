import { Problem } from '#lib/basics/errors/problem.ts';
import { interruptSignal } from '#lib/basics/process/interrupt-signal.ts';
import { readSettings } from '#lib/basics/settings/settings.ts';
import { counted } from '#lib/basics/text/wording.ts';
import { describeContents } from '#lib/features/backup/archive/manifest.ts';
import { backupChunks, describeLostImage } from '#lib/features/backup/write-backup.ts';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { openContext } from '#lib/storage/database/context.ts';
import { writeOutput } from './write-output.ts';

export async function runBackup(file: string): Promise<void> {
  const signal = interruptSignal();
  await using storage = await openStorage(readSettings());
  let contents = '';
  let lost = 0;
  await using chunks = backupChunks(openContext(storage), {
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
