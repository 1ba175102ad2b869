import { type LocatedWord, locateWords, type TextRange } from './locate-words.ts';
import { searchWords } from './words.ts';

/** A search for `記念切手` also asks for its ending, `手`, which is no match where it stands alone. */
export function wordsToMark(search: string): string[] {
  const words = searchWords(search);
  const isEnding = (word: string): boolean =>
    words.some((other) => other !== word && searchWords(other).includes(word));
  return words.filter((word) => !isEnding(word));
}

function matchesIn({ word, isRun, rangeOf }: LocatedWord, sought: readonly string[]): TextRange[] {
  const starts = Array.from({ length: isRun ? word.length : 1 }, (_, start) => start);
  return starts.flatMap((start) =>
    sought
      .filter((each) => word.startsWith(each, start))
      .map((each) => rangeOf(start, start + each.length)),
  );
}

/** The parts of a text that the words of a search match, in order. Parts that touch are joined. */
export function matchRanges(text: string, sought: readonly string[]): TextRange[] {
  const ranges: TextRange[] = [];
  for (const [start, end] of locateWords(text, sought).flatMap((word) => matchesIn(word, sought))) {
    const last = ranges.at(-1);
    if (last !== undefined && start <= last[1]) last[1] = Math.max(last[1], end);
    else ranges.push([start, end]);
  }
  return ranges;
}
