import { pipeline } from 'node:stream/promises';
import { Command } from 'commander';
import { errorCode } from '#lib/errors/error-code.ts';
import type { FileImport } from '#lib/import/open-import.ts';
import { addImportFlags, type ImportFlags, printWarning, toImportOptions } from './import-flags.ts';

export function previewCommand(): Command {
  const command = new Command('preview')
    .description('print the items that import would store, one JSON object a line')
    .argument('<file>', 'a CSV, TSV, XLSX, JSON or JSON Lines file');
  return addImportFlags(command).action(preview);
}

async function preview(file: string, flags: ImportFlags): Promise<void> {
  // Loaded on demand, so that the other commands start without the file readers.
  const { openImport } = await import('#lib/import/open-import.ts');
  const source = await openImport(file, toImportOptions(flags), { onWarning: printWarning });
  try {
    await pipeline(itemLines(source), process.stdout, { end: false });
  } catch (error) {
    // A reader such as `head` closes the pipe once it has seen enough.
    if (errorCode(error) !== 'EPIPE') throw error;
  }
}

async function* itemLines(source: FileImport): AsyncGenerator<string> {
  for await (const { id, draft, pictures } of source.rows()) {
    const images = pictures.map(({ fileName }) => ({ fileName }));
    yield `${JSON.stringify({ id, ...draft, images })}\n`;
  }
}
