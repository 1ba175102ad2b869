import { fold } from './words.ts';

/** The code points that may fold to something else. Han and Hangul, which are most, never do. */
const BLOCKS = [
  [0x41, 0x33ff],
  [0xa640, 0xabff],
  [0xf900, 0xffef],
  [0x1d400, 0x1d7ff],
  [0xe0100, 0xe01ef],
] as const;

let sources: Map<string, string[]> | undefined;

/** The inverse of `fold`: `e` comes from `É`, `ss` from `ß`, and the empty text from an accent. */
export function foldSources(): ReadonlyMap<string, string[]> {
  sources ??= Map.groupBy(
    BLOCKS.flatMap(([first, last]) =>
      Array.from({ length: last - first + 1 }, (_, step) => String.fromCodePoint(first + step)),
    ).filter((character) => fold(character) !== character),
    fold,
  );
  return sources;
}
