import { fold, WORD_OR_RUN } from './words.ts';

/** A part of a text, as `slice` takes it. */
export type TextRange = [start: number, end: number];

export interface LocatedWord {
  /** Folded, as the search knows it. */
  word: string;
  /** A run of Chinese, say, in which a match may start anywhere. */
  isRun: boolean;
  /** Where a part of the folded word stands in the text, as whole characters with their accents. */
  rangeOf: (from: number, to: number) => TextRange;
}

const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** Folding changes lengths (`ß` becomes `ss`), so each folded unit remembers where it came from. */
function foldWithOrigins(text: string, offset: number): { folded: string; origins: TextRange[] } {
  let folded = '';
  const origins: TextRange[] = [];
  for (const { segment, index } of graphemes.segment(text)) {
    folded += fold(segment);
    const start = offset + index;
    while (origins.length < folded.length) origins.push([start, start + segment.length]);
  }
  return { folded, origins };
}

/** The words of a text that hold any of the folded `parts`, each with its place in the text. */
export function locateWords(text: string, parts: readonly string[]): LocatedWord[] {
  const holdsPart = (folded: string): boolean => parts.some((part) => folded.includes(part));
  // Tracing a text character by character is slow, and most of a text holds no match.
  if (!holdsPart(fold(text))) return [];
  const pieces = [...text.matchAll(/\S+/g)].filter(([piece]) => holdsPart(fold(piece)));

  return pieces.flatMap(({ 0: piece, index: offset }) => {
    const { folded, origins } = foldWithOrigins(piece, offset);
    const matches = [...folded.matchAll(WORD_OR_RUN)].filter(([word]) => holdsPart(word));
    return matches.map(({ 0: word, 1: run, index }) => ({
      word,
      isRun: run !== undefined,
      rangeOf: (from, to) => [origins[index + from]?.[0] ?? 0, origins[index + to - 1]?.[1] ?? 0],
    }));
  });
}
