import { LIMITS } from '#lib/basics/limits.ts';
import { type ImageContent, readRange } from './image-content.ts';
import { tiffDirectories, type TiffDirectory } from './tiff-directories.ts';

const TAG = {
  subfileType: 254,
  width: 256,
  height: 257,
  bitsPerSample: 258,
  samplesPerPixel: 277,
  rowsPerStrip: 278,
  tileWidth: 322,
  tileHeight: 323,
  subIfds: 330,
  dngVersion: 50_706,
};

/** At offset 8, where an ordinary TIFF may have its first pixels. */
const CANON_RAW_MARK = Buffer.from('CR\x02\0');

export interface TiffFacts {
  /** A camera's raw file is a TIFF too, but its first page is only a preview. */
  isRaw: boolean;
  /** What the decoder will hold in memory is bounded by the file's size and the limit for a strip. */
  isBounded: boolean;
}

function isPreview(page: TiffDirectory): boolean {
  const isReduced = (page.get(TAG.subfileType)?.value ?? 0) % 2 === 1;
  return page.has(TAG.dngVersion) || (isReduced && page.has(TAG.subIfds));
}

/** The unpacked size of a strip or a tile. NaN if a tag for it cannot be read. */
function stripBytes(page: TiffDirectory): number {
  const read = (tag: number, usual: number): number =>
    page.has(tag) ? (page.get(tag)?.value ?? NaN) : usual;
  const rows = Math.min(read(TAG.height, NaN), read(TAG.rowsPerStrip, Infinity));
  const pixels = read(TAG.tileWidth, read(TAG.width, NaN)) * read(TAG.tileHeight, rows);
  return (pixels * read(TAG.samplesPerPixel, 1) * read(TAG.bitsPerSample, 1)) / 8;
}

/** The total size of the tags. It can exceed the file's size only if tags overlap. */
function tagBytes(page: TiffDirectory): number {
  return [...page.values()].reduce((sum, { bytes }) => sum + bytes, 0);
}

/** Undefined for a file that is no TIFF. */
export async function inspectTiff(
  image: ImageContent,
  byteSize: number,
): Promise<TiffFacts | undefined> {
  const [first, ...others] = (await tiffDirectories(image)) ?? [];
  if (first === undefined) return undefined;
  return {
    isRaw: isPreview(first) || CANON_RAW_MARK.equals(await readRange(image, 8, 4)),
    isBounded:
      stripBytes(first) <= LIMITS.tiffStripBytes &&
      [first, ...others].every((page) => tagBytes(page) <= byteSize),
  };
}
