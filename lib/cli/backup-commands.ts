import { Command } from 'commander';
import type { RestoreOptions } from '#lib/features/backup/restore-backup.ts';

// Each is loaded late, so that other commands and --help do not wait for the database code.
export function backupCommands(): Command[] {
  const backup = new Command('backup')
    .description('write everything, images included, to one tar archive')
    .argument('<file>', 'the archive to write, such as vitrine.tar')
    .action(async (file: string) => {
      const { runBackup } = await import('./run-backup.ts');
      await runBackup(file);
    });

  const restore = new Command('restore')
    .description('verify a backup, and put all of it in place or none of it')
    .argument('<file>', 'an archive from `backup`, or an automatic backup')
    .option('--overwrite', 'replace all the data that is there')
    .option('--allow-missing-images', 'restore an automatic backup although images of it are gone')
    .action(async (file: string, flags: RestoreOptions) => {
      const { runRestore } = await import('./run-restore.ts');
      await runRestore(file, flags);
    });

  const check = new Command('check')
    .description('verify that the records, the images and the derived data agree')
    .option('--repair', 'rebuild what can be derived, and delete image files that nothing needs')
    .action(async ({ repair = false }: { repair?: boolean }) => {
      const { runCheck } = await import('./run-check.ts');
      await runCheck(repair);
    });

  return [backup, restore, check];
}
