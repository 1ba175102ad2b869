import { firstCharacters } from './shorten.ts';

/** Latin, Greek and Cyrillic accents, and the optional vowel points of Hebrew and Arabic. */
const ACCENTS = /(?=\p{M})[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\u0670\u1ab0-\u1dff]/gu;
/** Soft hyphens, Arabic tatweels, joiners and variation selectors, which do not change a word. */
const INVISIBLE = /[\u00ad\u0640\u2060\p{Join_Control}\p{Variation_Selector}]/gu;
/** Shapes of the apostrophe that Unicode counts as letters. */
const LETTER_APOSTROPHES = /[\u02b9-\u02bf\ua78c]/g;
/** These get a space before them, or 2½ would decompose into 21 and 2. */
const FRACTIONS = /[\u00bc-\u00be\u2150-\u215e]/g;

/** Letters whose stroke or ligature Unicode does not treat as an accent. */
const PLAIN_LETTERS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ð: 'd',
  đ: 'd',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  ŧ: 't',
  ς: 'σ',
};
const SPECIAL_LETTERS = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');

const LETTER = String.raw`[\p{L}\p{N}\p{M}]`;
/** Scripts that are written without spaces between words. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
export const WORD_OR_RUN = new RegExp(
  `([${LETTER}&&${UNSPACED}]+)|[${LETTER}--${UNSPACED}]+`,
  'gv',
);

const BEYOND_ASCII = /\P{ASCII}/u;

/** Text in a script without spaces is indexed as overlapping n-grams of this length. */
const N_GRAM_LENGTH = 3;
/** Keeps a word within what PostgreSQL can index. Longer ones match by their start. */
const LONGEST_WORD = 100;

/** Without case or accents. */
export function fold(text: string): string {
  if (!BEYOND_ASCII.test(text)) return text.toLowerCase();
  return text
    .replace(FRACTIONS, ' $&')
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(INVISIBLE, '')
    .replace(LETTER_APOSTROPHES, ' ')
    .replace(SPECIAL_LETTERS, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .normalize('NFC');
}

/** `記念切手` gives `記念切`, `念切手`, `切手` and `手`: any part of the run starts one of them. */
function nGrams(run: string): string[] {
  const characters = Array.from(run);
  return characters.map((_, start) => characters.slice(start, start + N_GRAM_LENGTH).join(''));
}

function shorten(word: string): string {
  return word.length <= LONGEST_WORD ? word : firstCharacters(word, LONGEST_WORD);
}

/** The folded words in the order of the text, with repeats. A run without spaces stays whole. */
export function wordsInOrder(text: string): string[] {
  const words = BEYOND_ASCII.test(text)
    ? fold(text).match(WORD_OR_RUN)
    : text.toLowerCase().match(/[a-z\d]+/g);
  return words ?? [];
}

/** The text as one word: `km412` for `KM# 412`. */
export function joinedWords(text: string): string {
  return shorten(wordsInOrder(text).join(''));
}

/**
 * The distinct words of a text, without case or accents. Stored text and a search go through the
 * same steps, and a search matches if each of its words starts one of the stored ones.
 * The words hold only letters and digits, so they are never syntax in a query.
 */
export function searchWords(text: string): string[] {
  // ASCII text takes a third of the time this way, which matters in an import.
  if (!BEYOND_ASCII.test(text)) return [...new Set(wordsInOrder(text).map(shorten))];

  const words = new Set<string>();
  for (const [word, run] of fold(text).matchAll(WORD_OR_RUN)) {
    if (run === undefined) words.add(shorten(word));
    else for (const nGram of nGrams(run)) words.add(nGram);
  }
  return [...words];
}
