import { type Entry, openPromise } from 'yauzl';
import { RAW_NAMES } from '../raw-names.ts';

const XML_NAMES = ['tellico.xml', 'bookcase.xml'];

export interface ZippedXml {
  size: number;
  /** Each call unpacks it from its start. */
  chunks: () => AsyncGenerator<string>;
}

/** The stated size may be false, but yauzl fails as soon as the data exceeds it. */
async function* unpack(file: string, entry: Entry): AsyncGenerator<string> {
  const archive = await openPromise(file, RAW_NAMES);
  try {
    const stream = await archive.openReadStreamPromise(entry);
    yield* stream.setEncoding('utf8') as AsyncIterable<string>;
  } finally {
    archive.close();
  }
}

/** The collection in a `.tc` file. Undefined for any other ZIP archive, or a damaged one. */
export async function findTellicoXml(file: string): Promise<ZippedXml | undefined> {
  try {
    for await (const entry of (await openPromise(file, RAW_NAMES)).eachEntry()) {
      if (!XML_NAMES.includes(entry.fileNameRaw.toString())) continue;
      return { size: entry.uncompressedSize, chunks: () => unpack(file, entry) };
    }
  } catch {
    // The workbook reader meets the same damage, and reports it.
  }
  return undefined;
}
