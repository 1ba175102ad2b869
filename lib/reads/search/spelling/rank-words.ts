import levenshtein from 'damerau-levenshtein';

export const MOST_EDITS = 2;
/** A shorter word is near to too many others for anything but a single edit to be a good guess. */
export const LONG_WORD = 6;
/** The distance of a misspelt prefix, as `ligthho` for `lighthouse`: between one edit and two. */
const UNFINISHED = 1.5;

/** A word of the collection, as found in a sample of its items. */
export interface SampledWord {
  word: string;
  /** How many of the sampled items hold it. */
  count: number;
  /** One of those items. */
  itemId: number;
}

export interface NearWord extends SampledWord {
  distance: number;
}

/** Infinite for a word that is too far off to be what was meant. */
function distanceTo(typed: string, word: string): number {
  const edits = levenshtein(typed, word).steps;
  if (edits <= 1) return edits;
  if (typed.length < LONG_WORD) return Infinity;
  const starts = [-1, 0, 1].map((more) => word.slice(0, typed.length + more));
  if (starts.some((start) => levenshtein(typed, start).steps <= 1)) return UNFINISHED;
  return edits <= MOST_EDITS ? edits : Infinity;
}

export function byLikelihood(first: NearWord, second: NearWord): number {
  return (
    first.distance - second.distance ||
    second.count - first.count ||
    first.word.localeCompare(second.word, 'en')
  );
}

/** The words that may have been meant: the nearest first, and of those the commonest. */
export function rankWords(typed: string, sampled: SampledWord[]): NearWord[] {
  return sampled
    .map((each) => ({ ...each, distance: distanceTo(typed, each.word) }))
    .filter(({ distance }) => Number.isFinite(distance))
    .sort(byLikelihood);
}
