import { deflateSync } from 'node:zlib';

const [UNDEFINED, LONG] = [7, 4];

/**
 * A grey TIFF in one deflated strip, with its directory first. `tags` adds or replaces tags by
 * number. A value is an integer or bytes, and tags with the same bytes share one offset.
 */
export function tiffOf({ width = 40, height = 30, tags = {}, isBigEndian = false, isBig = false }) {
  // Level 0 keeps the strip as large as a noisy scan's.
  const strip = deflateSync(Buffer.alloc(width * height, 128), { level: 0 });
  const picture = { 256: width, 257: height, 258: 8, 259: 8, 262: 1, 277: 1, 278: height };
  const entries = Object.entries({ ...picture, 273: strip, 279: strip.length, ...tags });

  const [word, countBytes] = isBig ? [8, 8] : [4, 2];
  const field = (value, length) => {
    const bytes = Buffer.alloc(length);
    bytes.writeUIntLE(value, 0, Math.min(length, 6));
    return isBigEndian ? bytes.reverse() : bytes;
  };
  const places = new Map();
  let end = 2 * word + countBytes + entries.length * (4 + 2 * word) + word;
  for (const [, value] of entries) {
    if (!Buffer.isBuffer(value) || places.has(value)) continue;
    places.set(value, end);
    end += value.length;
  }

  const directory = entries.flatMap(([tag, value]) => {
    const isBytes = Buffer.isBuffer(value) && value !== strip;
    const content = isBytes
      ? [field(UNDEFINED, 2), field(value.length, word), field(places.get(value), word)]
      : [
          field(LONG, 2),
          field(1, word),
          field(places.get(value) ?? value, 4),
          Buffer.alloc(word - 4),
        ];
    return [field(Number(tag), 2), ...content];
  });
  return Buffer.concat([
    Buffer.from(isBigEndian ? 'MM' : 'II'),
    ...(isBig ? [43, 8, 0] : [42]).map((value) => field(value, 2)),
    field(2 * word, word),
    field(entries.length, countBytes),
    ...directory,
    field(0, word),
    ...places.keys(),
  ]);
}
