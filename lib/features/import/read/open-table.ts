import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { errorCode, errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import { openCsvTable } from './csv-table.ts';
import { looksLikeJson, openJsonTable } from './json-table.ts';
import type { ReadContext, Table } from './table.ts';
import { openTextFile } from './text-file.ts';

/** A ZIP archive holds XLSX and ODS, and a compound file holds XLS. */
const ZIP_SIGNATURE = '504b0304';
const COMPOUND_FILE_SIGNATURE = 'd0cf11e0';

/** Tells the format from the content, since the extension of an export often misleads. */
export async function openTable(file: string, context: ReadContext): Promise<Table> {
  const { size, signature } = await inspect(file);

  if (signature === ZIP_SIGNATURE || signature === COMPOUND_FILE_SIGNATURE) {
    checkSize(size, LIMITS.workbookBytes, 'a workbook');
    // The workbook library is large, and most imports never need it.
    const { openWorkbookTable } = await import('./workbook-table.ts');
    return openWorkbookTable(file, { isZipped: signature === ZIP_SIGNATURE }, context);
  }

  checkSize(size, LIMITS.csvBytes, 'a text file');
  if (context.options.sheet !== undefined) {
    context.warn({ message: '--sheet has no effect, because the file is not a workbook.' });
  }
  const text = await openTextFile(file, context);
  return looksLikeJson(text.sample) ? openJsonTable(text, context) : openCsvTable(text, context);
}

async function inspect(file: string): Promise<{ size: number; signature: string }> {
  try {
    const status = await stat(file);
    if (!status.isFile()) throw new Error('it is not a regular file');
    const start = await buffer(createReadStream(file, { end: 3 }));
    return { size: status.size, signature: start.toString('hex') };
  } catch (cause) {
    const reason = errorCode(cause) === 'ENOENT' ? 'there is no such file' : errorMessage(cause);
    throw new Problem('invalid', `Cannot read ${file}: ${reason}.`, { cause });
  }
}

function checkSize(size: number, limit: number, what: string): void {
  if (size <= limit) return;
  throw new Problem(
    'too-large',
    `The file is larger than the limit of ${formatMegabytes(limit)} for ${what}.`,
  );
}
