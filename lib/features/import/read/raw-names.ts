import iconv from 'iconv-lite';

/** The encodings, besides code page 437, that Windows uses for file names in a ZIP archive. */
const ENCODINGS = [
  'utf-8',
  ...[850, 852, 857, 775, 866, 737, 862, 720, 874, 932, 936, 949, 950, 1258].map(
    (page) => `cp${page}`,
  ),
];

/** Private-use characters from here on stand for the bytes beyond ASCII. */
const ESCAPE = 0xef00;
const ESCAPED_BYTE = /[\uEF80-\uEFFF]/g;

/** Marks of a wrong decoding: an invalid byte, or the lines that DOS drew boxes with. */
const MISREAD = /[\uFFFD\u2500-\u259F]/;

/**
 * Escapes the bytes of a file name in an unknown encoding. A few short names are too little to
 * guess the encoding from, so the spreadsheet's cells are matched against all possible `spellings`.
 */
export function escapeRawName(bytes: Buffer): string {
  return (
    bytes
      .toString('latin1')
      // After a byte beyond ASCII, a backslash may be the second half of a character.
      .replace(/(?<!\P{ASCII})\\/gu, '/')
      .replace(/\P{ASCII}/gu, (byte) => String.fromCharCode(ESCAPE + byte.charCodeAt(0)))
  );
}

/** The names that a path may stand for. The first is in the format's own code page, 437. */
export function spellings(path: string): string[] {
  const unescaped = path.replace(ESCAPED_BYTE, (escaped) =>
    String.fromCharCode(escaped.charCodeAt(0) - ESCAPE),
  );
  if (unescaped === path) return [path];
  const bytes = Buffer.from(unescaped, 'latin1');
  const read = (encoding: string): string => iconv.decode(bytes, encoding).replaceAll('\\', '/');
  const others = ENCODINGS.map(read).filter((name) => !MISREAD.test(name));
  return [...new Set([read('cp437'), ...others])];
}

/** yauzl is told not to decode names, because it rejects the whole archive for one invalid name. */
export const RAW_NAMES = { decodeStrings: false };
