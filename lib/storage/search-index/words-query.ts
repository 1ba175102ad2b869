import { type SoughtWord, soughtWords } from '#lib/basics/text/codes.ts';
import { codeLexeme, exactLexemes } from './lexemes.ts';

function lexemesFor({ word, codes }: SoughtWord): string[] {
  return [...new Set([word, ...codes, ...codes.map(codeLexeme)])];
}

/** The tsquery literal for a word of a search as a whole word. */
export function wholeWordQuery(sought: SoughtWord): string {
  return lexemesFor(sought).join(' | ');
}

/** The tsquery literal for a word of a search as a word or the start of one. */
export function wordStartQuery(sought: SoughtWord): string {
  return lexemesFor(sought)
    .map((lexeme) => `${lexeme}:*`)
    .join(' | ');
}

/** The tsquery literal for a search, or undefined if the search holds no word. */
export function wordsQuery(search: string): string | undefined {
  const each = soughtWords(search).map((sought) => `(${wordStartQuery(sought)})`);
  return each.length === 0 ? undefined : [each.join(' & '), ...exactLexemes(search)].join(' | ');
}
