import { searchWords } from '#lib/basics/text/words.ts';

const WORDS_OF_A_KIND = 6;
/** Uses for each item. */
const RARE = 0.0001;
const COMMON = 0.35;

export interface WordUse {
  /** How often each lower-case spelling occurs in the text that both products search. */
  spellings: Map<string, number>;
  /** The countries, topics and currencies, each of which only one product searches. */
  terms: string[];
  itemCount: number;
}

export function spellingsIn(text: string): string[] {
  const spellings = text.toLowerCase().split(/[^a-z0-9\u0080-\uffff]+/);
  return spellings.filter((spelling) => /\D/.test(spelling));
}

/**
 * Vitrine finds the start of a word, and Directus any part of one. These are words for which that
 * comes to the same, the rarer first.
 */
export function chooseWords({ spellings, terms, itemCount }: WordUse): {
  rareWords: string[];
  commonWords: string[];
} {
  const folded = Array.from(spellings.keys(), (text) => ({ text, words: searchWords(text) }));
  const termText = searchWords(terms.join(' ')).join(' ');

  function findsTheSame(word: string): boolean {
    const agrees = ({ text, words }: (typeof folded)[number]): boolean =>
      text.includes(word) === words.some((each) => each.startsWith(word));
    return !termText.includes(word) && folded.every(agrees);
  }

  function nearest(share: number): string[] {
    const distance = (count: number): number => Math.abs(Math.log(count / itemCount / share));
    return [...spellings]
      .filter(([word]) => /^[a-z]{4,}$/.test(word))
      .sort(([, a], [, b]) => distance(a) - distance(b))
      .values()
      .filter(([word]) => findsTheSame(word))
      .take(WORDS_OF_A_KIND)
      .toArray()
      .sort(([, a], [, b]) => a - b)
      .map(([word]) => word);
  }

  return { rareWords: nearest(RARE), commonWords: nearest(COMMON) };
}
