import { AND, anyWord, CENTURY, OR, ORDINALS } from './date-words.ts';

const ROMAN_DIGITS: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

const ORDINAL_WORD = new RegExp(`\\b(?:${ORDINALS.toReversed().join('|')})\\b`, 'g');
const ROMAN_NUMERAL = /(?<![\p{L}\d])([ivx]+)(?:e|eme|er|o)?(?!\p{L})/gu;
const ORDINAL_ENDING = /(?<=\d)(?:st|nd|rd|th|ste|de|eme|er|e|o|°|-?и|\.)(?!\p{L})/gu;

/** A lone letter means "century" only beside an ordinal: `18th c.`, `XIX w.`, `s. XIX`. */
const ABBREVIATED = [
  /(?<=\d(?:st|nd|rd|th) ?)c\b\.?/g,
  /(?<=(?:\b[ivx]+e?|\b\d{1,2}e?) )[wвs](?!\p{L})\.?/gu,
  /\bs\.(?= ?[ivx]+\b)/g,
];

/** What is left between two centuries once their parts are gone: `fin du XVe ou début du XVIe`. */
const ARTICLE = anyWord('of the|the|des|der|du|del|de|van|ca?|circa');

const SPAN = String.raw`(?:ad )?\d{1,2}(?!\d)(?: (?:bc|ad))?`;
const CENTURIES = new RegExp(String.raw`(?<!\d)${SPAN}(?: ?[-–/] ?${SPAN})?`);

/**
 * The numbers and eras of the centuries in folded text: `XVIIIe-XIXe siecle` gives `18-19`.
 * Undefined if the text is not about centuries.
 */
export function centuryNumbers(text: string): string | undefined {
  const marked = [...ABBREVIATED, CENTURY].reduce((rest, word) => rest.replace(word, ' '), text);
  if (marked === text) return undefined;

  const numbers = marked
    .replace(ORDINAL_WORD, (word) => String(ORDINALS.indexOf(word) + 1))
    .replace(ROMAN_NUMERAL, (_numeral, digits: string) => String(fromRoman(digits)))
    .replace(ORDINAL_ENDING, '')
    .replace(ARTICLE, ' ')
    .replace(OR, '–')
    .replace(AND, '–')
    .replace(/[-–/][-–/ ]*/g, '–')
    .replace(/ +/g, ' ');
  return CENTURIES.exec(numbers)?.[0];
}

export function fromRoman(numeral: string): number {
  const values = Array.from(numeral, (digit) => ROMAN_DIGITS[digit] ?? 0);
  return values.reduce((sum, value, index) => {
    const isSubtracted = value < (values[index + 1] ?? 0);
    return isSubtracted ? sum - value : sum + value;
  }, 0);
}
