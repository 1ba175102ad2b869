import { isCode, type SoughtWord, soughtWords } from './codes.ts';
import { type LocatedWord, locateWords, type TextRange } from './locate-words.ts';
import { searchWords } from './words.ts';

/** A search for `記念切手` also asks for its ending, `手`, which is no match where it stands alone. */
function markedWords(search: string): SoughtWord[] {
  const sought = soughtWords(search);
  const isEnding = (word: string): boolean =>
    sought.some((other) => other.word !== word && searchWords(other.word).includes(word));
  return sought.filter(({ word }) => !isEnding(word));
}

/** The words and codes of a search. */
export function wordsToMark(search: string): string[] {
  return [...new Set(markedWords(search).flatMap(({ word, codes }) => [word, ...codes]))];
}

function matchesIn({ word, isRun, rangeOf }: LocatedWord, sought: readonly string[]): TextRange[] {
  const starts = Array.from({ length: isRun ? word.length : 1 }, (_, start) => start);
  return starts.flatMap((start) =>
    sought
      .filter((each) => word.startsWith(each, start))
      .map((each) => rangeOf(start, start + each.length)),
  );
}

/** Where a text has the code with punctuation in it. A code has no character that needs escaping. */
function codeMatches(text: string, code: string): TextRange[] {
  const spread = Array.from(code).join(String.raw`[^\p{L}\p{N}]{0,3}`);
  const matches = text.matchAll(new RegExp(String.raw`(?<![\p{L}\p{N}])${spread}`, 'giu'));
  return Array.from(matches, ({ 0: match, index }) => [index, index + match.length]);
}

/** In order, with the parts that touch joined. */
function joinRanges(matches: TextRange[]): TextRange[] {
  const ranges: TextRange[] = [];
  for (const [start, end] of matches.toSorted(([first], [second]) => first - second)) {
    const last = ranges.at(-1);
    if (last !== undefined && start <= last[1]) last[1] = Math.max(last[1], end);
    else ranges.push([start, end]);
  }
  return ranges;
}

/** The parts of a text that the words of a search match. */
export function matchRanges(text: string, sought: readonly string[]): TextRange[] {
  return joinRanges(locateWords(text, sought).flatMap((word) => matchesIn(word, sought)));
}

/** Those parts, and the codes that the text punctuates in another way. */
export function markedRanges(text: string, sought: readonly string[]): TextRange[] {
  const codes = sought.filter(isCode).flatMap((code) => codeMatches(text, code));
  return joinRanges([...matchRanges(text, sought), ...codes]);
}

export interface WordMatch {
  word: string;
  range: TextRange;
  /** False if the word only begins one of the text's. */
  isWhole: boolean;
}

/** Gives each word of the search that a text has, at its first whole match or else at its first. */
export function wordMatcher(search: string): (text: string) => WordMatch[] {
  const sought = markedWords(search);
  return (text) =>
    sought.flatMap(({ word, codes }) => {
      const ranges = markedRanges(text, [word, ...codes]);
      const whole = ranges.find(([, end]) => !/[\p{L}\p{N}]/u.test(text.charAt(end)));
      const range = whole ?? ranges[0];
      return range === undefined ? [] : [{ word, range, isWhole: whole !== undefined }];
    });
}
