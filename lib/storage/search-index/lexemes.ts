// Beside an item's words, the index holds lexemes that start with a marker. No word can start with
// one, so they match only when asked for.
import { joinedWords } from '#lib/basics/text/words.ts';

const CODE = '#';
const EXACT = '=';

export const MARKERS = [CODE, EXACT];

/** A code that the item writes in several parts. */
export function codeLexeme(code: string): string {
  return CODE + code;
}

/** The whole of a name or a reference, whatever its punctuation. None for a text without words. */
export function exactLexemes(text: string): string[] {
  const joined = joinedWords(text);
  return joined === '' ? [] : [EXACT + joined];
}
