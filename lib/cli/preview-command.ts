import { Command } from 'commander';
import type { FileImport } from '#lib/features/import/open-import.ts';
import { addImportFlags, type ImportFlags, toImportOptions } from './import-flags.ts';
import { printSuggestions, warningPrinter } from './import-notes.ts';
import { writeOutput } from './write-output.ts';

export function previewCommand(): Command {
  const command = new Command('preview')
    .description('print the items that import would store, one JSON object a line')
    .argument('<file>', 'a CSV, TSV, workbook, JSON, Tellico or OpenNumismat file');
  return addImportFlags(command).action(preview);
}

async function preview(file: string, flags: ImportFlags): Promise<void> {
  // Loaded on demand, so that the other commands start without the file readers.
  const { openImport } = await import('#lib/features/import/open-import.ts');
  using warnings = warningPrinter(flags.allWarnings);
  const context = { onWarning: warnings.add, isUpdate: flags.key !== undefined };
  const source = await openImport(file, toImportOptions(flags), context);
  warnings.flush();
  printSuggestions(source.columns);
  await writeOutput(itemLines(source));
}

async function* itemLines(source: FileImport): AsyncGenerator<string> {
  for await (const { id, draft, pictures } of source.rows()) {
    const images = pictures.map(({ fileName }) => ({ fileName }));
    yield `${JSON.stringify({ id, ...draft, images })}\n`;
  }
}
