import { PassThrough, Readable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { ZipFile } from 'yazl';
import type { Selection } from '../selection.ts';
import { fitSheet } from './fit-sheet.ts';
import { sheetXml } from './sheet-xml.ts';
import { FIXED_PARTS, SHEET_PART, XML_START } from './workbook-parts.ts';

/** Streams the workbook. The library that reads workbooks could only build it whole in memory. */
export async function* workbookChunks(selection: Selection): AsyncGenerator<Buffer> {
  const columns = await fitSheet(selection);
  const sheet = Readable.from(sheetXml(columns, selection.batches), { objectMode: false });

  const archive = new ZipFile();
  for (const [name, xml] of Object.entries(FIXED_PARTS)) {
    archive.addBuffer(Buffer.from(XML_START + xml), name);
  }
  archive.addReadStream(sheet, SHEET_PART);
  archive.end();

  const output = archive.outputStream.pipe(new PassThrough());
  // Without this, the ZIP stream would wait for ever if the sheet's stream failed.
  const sheetEnded = finished(sheet).catch((error: unknown) => output.destroy(error as Error));
  try {
    yield* output;
  } finally {
    // The sheet's last statement must finish before the transaction ends.
    sheet.destroy();
    await sheetEnded;
  }
}
