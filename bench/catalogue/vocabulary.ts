import { between, oneOf, type Random } from './random.ts';

const ONSETS = 'b br c ch cl d dr f fl g gr h j k l m n p pl qu r s sh st t th tr v w z'.split(' ');
const VOWELS = 'a a e e i i o o u ai ea ou'.split(' ');
const ENDINGS = ['', '', ...'d ck l m n nd r rt s st t x'.split(' ')];

function syllableCount(random: Random, rank: number): number {
  if (rank < 12) return 1;
  return rank < 2000 ? 2 : between(random, 2, 4);
}

function inventWord(random: Random, syllables: number): string {
  const parts = Array.from(
    { length: syllables },
    () => oneOf(random, ONSETS) + oneOf(random, VOWELS),
  );
  return parts.join('') + oneOf(random, ENDINGS);
}

/** Distinct pronounceable words, the commonest first. As in a language, those are the shortest. */
export function vocabulary(random: Random, size: number): string[] {
  const words = new Set<string>();
  while (words.size < size) words.add(inventWord(random, syllableCount(random, words.size)));
  return [...words];
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function properNames(random: Random, count: number, syllables: number): string[] {
  const names = new Set<string>();
  while (names.size < count) names.add(capitalised(inventWord(random, syllables)));
  return [...names];
}
