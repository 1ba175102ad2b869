import { Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { openPromise } from 'yauzl';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';

/** A workbook is parsed in memory, where it takes several times its unpacked size. */
const UNPACKED_WORKBOOK_BYTES = 5 * LIMITS.workbookBytes;

/** Refuses an archive that unpacks to more than the limit, without holding any of it. */
export async function checkUnpackedSize(file: string, signal?: AbortSignal): Promise<void> {
  const archive = await openPromise(file);
  let total = 0;
  for await (const entry of archive.eachEntry()) {
    total += entry.uncompressedSize;
    if (total > UNPACKED_WORKBOOK_BYTES) {
      throw new Problem(
        'too-large',
        `The workbook unpacks to more than the limit of ${formatMegabytes(UNPACKED_WORKBOOK_BYTES)}. ` +
          'Save the sheet as CSV.',
      );
    }
    // The stated size may be false, but yauzl fails as soon as the data exceeds it.
    const discard = new Writable({ write: (_chunk, _encoding, done) => done() });
    await pipeline(await archive.openReadStreamPromise(entry), discard, { signal });
  }
}
