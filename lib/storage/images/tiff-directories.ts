import { type ImageContent, readRange } from './image-content.ts';

export interface TiffTag {
  /** The size of the tag's values. */
  bytes: number;
  /** The tag's first value, if it is an integer. */
  value: number | undefined;
}

/** The tags of one page, by their number. */
export type TiffDirectory = Map<number, TiffTag>;

const SIGNATURE = /^(?:4949(?:2a|2b)00|4d4d00(?:2a|2b))/;
const BIG_TIFF = 43;

/** The size of a value, indexed by TIFF type number. */
const TYPE_BYTES = [0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8];
const UNSIGNED_TYPES = [1, 3, 4, 16];

const MOST_PAGES = 200;
const MOST_TAGS = 1_000;

async function readPages(
  image: ImageContent,
  header: Buffer,
): Promise<TiffDirectory[] | undefined> {
  const isBigEndian = header.toString('latin1', 0, 2) === 'MM';
  function unsigned(bytes: Buffer, at: number, length: number): number {
    if (length === 8)
      return Number(isBigEndian ? bytes.readBigUInt64BE(at) : bytes.readBigUInt64LE(at));
    return isBigEndian ? bytes.readUIntBE(at, length) : bytes.readUIntLE(at, length);
  }
  const [word, countBytes] = unsigned(header, 2, 2) === BIG_TIFF ? [8, 8] : [4, 2];
  const entryBytes = 4 + 2 * word;

  async function readTag(entry: Buffer): Promise<TiffTag> {
    const type = unsigned(entry, 2, 2);
    const size = TYPE_BYTES[type] ?? 0;
    const bytes = size * unsigned(entry, 4, word);
    if (bytes === 0 || !UNSIGNED_TYPES.includes(type)) return { bytes, value: undefined };
    // Values that fit are stored in the entry itself, instead of an offset.
    const field = entry.subarray(4 + word);
    const values = bytes <= word ? field : await readRange(image, unsigned(field, 0, word), size);
    return { bytes, value: unsigned(values, 0, size) };
  }

  const pages: TiffDirectory[] = [];
  let offset = unsigned(header, word, word);
  while (offset !== 0) {
    const count = unsigned(await readRange(image, offset, countBytes), 0, countBytes);
    if (count > MOST_TAGS || pages.length === MOST_PAGES) return undefined;
    const entries = await readRange(image, offset + countBytes, count * entryBytes + word);
    const page: TiffDirectory = new Map();
    for (let at = 0; at < count * entryBytes; at += entryBytes) {
      const number = unsigned(entries, at, 2);
      // Of a repeated tag, libtiff takes the first.
      if (!page.has(number)) page.set(number, await readTag(entries.subarray(at, at + entryBytes)));
    }
    pages.push(page);
    offset = unsigned(entries, count * entryBytes, word);
  }
  return pages;
}

/** Reads a TIFF's directories without its pixels. Undefined for a broken file or another format. */
export async function tiffDirectories(image: ImageContent): Promise<TiffDirectory[] | undefined> {
  const header = await readRange(image, 0, 16);
  if (!SIGNATURE.test(header.toString('hex'))) return undefined;
  return readPages(image, header).catch((error: unknown) => {
    if (error instanceof RangeError) return undefined;
    throw error;
  });
}
