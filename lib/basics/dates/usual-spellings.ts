import { fromRoman } from './read-century.ts';

const ITALIAN_CENTURIES = 'due tre quattro cinque sei sette otto nove'.split(' ');
const ITALIAN_CENTURY = new RegExp(`\\b(${ITALIAN_CENTURIES.join('|')})cento\\b`, 'g');

/** `'800` and `inizio 900` are the 1800s and the 1900s. */
const SHORT_ITALIAN =
  /(?:(?<!\d)['’]|(?<=\b(?:inizio?|primi|meta|fine)(?: del)? ))([2-9])00\b(?! ?[ad]\.? ?c)/g;

/** From 1000 on, so that no word is taken for one. */
const ROMAN_YEAR = /^m{1,2}(?:cm|cd|d?c{0,4})(?:xc|xl|l?x{0,4})(?:ix|iv|v?i{0,4})$/;

/** Rewrites a folded date's rarer ways to give a century or a year: `Settecento`, `C19th`, `MDCCXC`. */
export function withUsualSpellings(text: string): string {
  if (text.length > 2 && ROMAN_YEAR.test(text)) return String(fromRoman(text));
  return text
    .replace(
      ITALIAN_CENTURY,
      (_word, name: string) => `${ITALIAN_CENTURIES.indexOf(name) + 13} century`,
    )
    .replace(SHORT_ITALIAN, (_short, digit: string) => `${Number(digit) + 11} century`)
    .replace(/\bc(\d{1,2})(?:st|nd|rd|th)\b/g, '$1 century')
    .replace(/\b[ivx]{2,}(?:e|eme)$/, '$& siecle')
    .replace('元年', '1年');
}
