// A code, such as an ISBN or a catalogue number, is compared without its punctuation and spaces.
import { joinedWords, searchWords, wordsInOrder } from './words.ts';

const LONGEST_CODE = 40;
const MOST_PARTS = 8;

const DIGIT = /\p{Nd}/u;
/** Up to four digits may be a year, which must not find `18.40`. */
const SHORT_NUMBER = /^\p{Nd}{1,4}$/u;
/** What may be part of a code though it has no digit: `KM`, `Mi.`, `Scott#`, or a dash. */
const LETTER_PART = /^\P{L}*(\p{Lu}{1,4}|\p{Lu}\p{Ll}{1,2}|\p{L}+#)?\P{L}*$/u;
/** A value such as `Scott 123`, in which any word may be part of the code. */
const WORD_AND_NUMBER = /^\p{L}\S* \p{Nd}\S*$/u;

/** Whether folded letters and digits could be a code. */
export function isCode(joined: string): boolean {
  return joined.length <= LONGEST_CODE && DIGIT.test(joined) && !SHORT_NUMBER.test(joined);
}

/** The parts of a text that lie between its ordinary words, commas and line breaks. */
function codeRuns(text: string): string[] {
  const isPart = (piece: string): boolean =>
    piece.length <= LONGEST_CODE && (DIGIT.test(piece) || LETTER_PART.test(piece));
  return text.replace(/\S+/g, (piece) => (isPart(piece) ? piece : '\n')).split(/[,;]\s|\n/);
}

/** The codes in a run of parts. One starts at each part, so that `ISBN 978-0…` gives `9780…` too. */
export function codesOfRun(run: string): string[] {
  const parts = DIGIT.test(run) ? wordsInOrder(run) : [];
  return parts
    .slice(0, -1)
    .map((_, start) => parts.slice(start, start + MOST_PARTS).join(''))
    .filter(isCode);
}

/** The codes that a stored text writes in several parts, each as one word. Prose is left alone. */
export function codesIn(text: string): string[] {
  if (!DIGIT.test(text)) return [];
  const isOneRun = text.length <= LONGEST_CODE && WORD_AND_NUMBER.test(text);
  return (isOneRun ? [text] : codeRuns(text)).flatMap(codesOfRun);
}

/** A word of a search, with the codes that it may be part of. Any of them satisfies it. */
export interface SoughtWord {
  word: string;
  codes: string[];
}

/** In a search, any neighbours may be one code. In a long one, only those with no space between. */
export function soughtWords(search: string): SoughtWord[] {
  const pieces = search.match(/\S+/g) ?? [];
  const longest = pieces.length > MOST_PARTS ? 1 : pieces.length;
  const spans = pieces
    .flatMap((_, start) =>
      Array.from({ length: longest }, (_, more) => pieces.slice(start, start + more + 1).join(' ')),
    )
    .map((span) => ({ code: joinedWords(span), words: searchWords(span) }))
    .filter(({ code }) => isCode(code));
  return searchWords(search).map((word) => ({
    word,
    codes: [...new Set(spans.filter(({ words }) => words.includes(word)).map(({ code }) => code))],
  }));
}
