import { Command, Option } from 'commander';
import { type ExportFormat, FORMAT_NAMES } from '#lib/features/export/export-formats.ts';
import { collect } from './import-flags.ts';

export interface ExportFlags {
  collection: string;
  format?: ExportFormat;
  output?: string;
  filter?: string[];
  sort?: string;
  fields?: string;
  headers?: string;
}

export function exportCommand(): Command {
  const format = new Option('--format <format>', 'by default that of --output, or else csv');
  return new Command('export')
    .description('write the items of a collection as CSV, a workbook or JSON Lines')
    .requiredOption('--collection <slug>', 'the collection to read')
    .addOption(format.choices(FORMAT_NAMES))
    .option('--output <file>', 'the file to write, instead of standard output')
    .option('--filter <name=value>', 'such as country=France or year=..1900 (repeatable)', collect)
    .option('--sort <fields>', 'such as -year,name')
    .option('--fields <fields>', 'only these, such as name,price')
    .option('--headers <kind>', 'names, which an import reads exactly, or labels, for people')
    .action(async (flags: ExportFlags) => {
      // Loaded late, like the import's, so that --help does not wait for the database code.
      const { runExport } = await import('./run-export.ts');
      await runExport(flags);
    });
}
