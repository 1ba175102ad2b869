import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { buffer } from 'node:stream/consumers';
import { errorCode, errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import type { ImportWarning } from '../import-source.ts';
import { openCsvTable } from './csv-table.ts';
import { looksLikeJson, openJsonTable } from './json-table.ts';
import { otherFormat, unknownFormat } from './other-formats.ts';
import { openPictureArchive } from './picture-archive.ts';
import type { ReadContext, Table } from './table.ts';
import { findTellicoXml } from './tellico/tellico-archive.ts';
import { isPlainText, openTextFile } from './text-file.ts';

/** A ZIP archive holds XLSX, ODS or a Tellico collection, and a compound file holds XLS. */
const ZIP_SIGNATURE = '504b0304';
const COMPOUND_FILE_SIGNATURE = 'd0cf11e0';
const SQLITE_SIGNATURE = Buffer.from('SQLite format 3\0').toString('hex');

const TELLICO_ROOT = /<(?:!DOCTYPE )?(?:tellico|bookcase)[\s>]/;

/**
 * Tells the format from the content, since the extension of an export often misleads. The readers
 * that most imports never need are loaded on demand.
 */
export async function openTable(file: string, context: ReadContext): Promise<Table> {
  const { size, signature } = await inspect(file);
  const isZipped = signature.startsWith(ZIP_SIGNATURE);

  const tellico = isZipped ? await findTellicoXml(file) : undefined;
  if (!tellico && (isZipped || signature.startsWith(COMPOUND_FILE_SIGNATURE))) {
    checkSize(size, LIMITS.workbookBytes, 'a workbook');
    const { openWorkbookTable } = await import('./workbook-table.ts');
    return openWorkbookTable(file, { isZipped }, context);
  }

  if (context.options.sheet !== undefined) {
    context.warn({ message: '--sheet has no effect, because the file is not a workbook.' });
  }
  if (tellico) {
    checkSize(tellico.size, LIMITS.xmlBytes, 'XML, once it is unpacked');
    const { openTellicoTable } = await import('./tellico/tellico-table.ts');
    const pictures = await openPictureArchive(file, 'The file', context.signal);
    return openTellicoTable(tellico.chunks, pictures, context);
  }
  if (signature === SQLITE_SIGNATURE) {
    checkSize(size, LIMITS.csvBytes, 'a database');
    const { openNumismatTable } = await import('./open-numismat/numismat-table.ts');
    return openNumismatTable(file, context) ?? refuse(file);
  }
  checkSize(size, LIMITS.csvBytes, 'a text file');
  return openText(file, size, context);
}

async function openText(file: string, size: number, context: ReadContext): Promise<Table> {
  // A guess at the encoding is worth a warning only if the file turns out to be text.
  const warnings: ImportWarning[] = [];
  const text = await openTextFile(file, { ...context, warn: (warning) => warnings.push(warning) });
  const isPlain = isPlainText(text.sample);
  if (!isPlain && !TELLICO_ROOT.test(text.sample)) return refuse(file);
  warnings.forEach((warning) => context.warn(warning));
  if (isPlain) {
    return looksLikeJson(text.sample) ? openJsonTable(text, context) : openCsvTable(text, context);
  }
  checkSize(size, LIMITS.xmlBytes, 'XML');
  const { openTellicoTable } = await import('./tellico/tellico-table.ts');
  return openTellicoTable(text.chunks, undefined, context);
}

async function refuse(file: string): Promise<never> {
  throw (await otherFormat(file)) ?? unknownFormat();
}

async function inspect(file: string): Promise<{ size: number; signature: string }> {
  try {
    const status = await stat(file);
    if (!status.isFile()) throw new Error('it is not a regular file');
    const start = await buffer(createReadStream(file, { end: 15 }));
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
