import { Command } from 'commander';
import { addImportFlags, type ImportFlags } from './import-flags.ts';

export interface ImportCommandFlags extends ImportFlags {
  collection: string;
  again?: boolean;
  dryRun?: boolean;
  pairInOrder?: boolean;
  keepEdits?: boolean;
  trashMissing?: boolean;
}

export function importCommand(): Command {
  const command = new Command('import')
    .description('add the items in a file to a collection: all of them, or none')
    .argument('<file>', 'the file to read')
    .requiredOption('--collection <slug>', 'the collection to add to, created if need be')
    .option('--again', 'import a file that has been imported before, without asking')
    .option('--dry-run', 'print what would be added, changed and left, and store nothing')
    .option(
      '--pair-in-order',
      'with --key: pair the rows and items that share a key, first with first',
    )
    .option('--keep-edits', 'with --key: keep the values that were edited in Vitrine')
    .option(
      '--trash-missing',
      'with --key: move the imported items that the file lacks to the trash',
    );
  return addImportFlags(command).action(async (file: string, flags: ImportCommandFlags) => {
    // Loaded late, so that other commands and --help do not wait for the database code.
    const { runImport } = await import('./run-import.ts');
    await runImport(file, flags);
  });
}
