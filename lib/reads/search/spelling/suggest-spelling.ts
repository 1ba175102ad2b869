import type { EntityManager } from '@mikro-orm/postgresql';
import { fitsLength, LIMITS } from '#lib/basics/limits.ts';
import { searchWords } from '#lib/basics/text/words.ts';
import { findScope } from '#lib/reads/filters/filter-scope.ts';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { nearWords } from './near-words.ts';
import { byLikelihood } from './rank-words.ts';
import { findsAny, type Within } from './read-index.ts';
import { type Correction, respell } from './respell.ts';

// These bound the work, whatever is typed.
const MOST_WORDS = 8;
const MOST_CORRECTIONS = 3;
const TRIES_PER_WORD = 3;

export interface Spelling {
  /** A search that finds something under the same filters, or null if none is near. */
  suggestion: string | null;
}

/**
 * Only words of letters are corrected: not numbers, nor Chinese text, which splits into n-grams.
 */
function isSpelt(word: string): boolean {
  return /^[\p{L}\p{M}]{3,30}$/u.test(word) && searchWords(word).length === 1;
}

function withWord(within: Within, word: string): Within {
  return { ...within, words: [...within.words, word] };
}

function withoutWords(within: Within, words: string[]): Within {
  return { ...within, words: within.words.filter((word) => !words.includes(word)) };
}

/** Each correction narrows the items for the next, so that one item holds them all. */
async function correctAll(within: Within, unknown: string[]): Promise<Correction[] | undefined> {
  const [typed, ...later] = unknown;
  if (typed === undefined) return [];
  for (const near of (await nearWords(within, typed)).slice(0, TRIES_PER_WORD)) {
    const others = await correctAll(withWord(within, near.word), later);
    if (others !== undefined) return [{ ...near, typed }, ...others];
  }
  return undefined;
}

/** For `penny block`, where each word finds something, but no item has both. */
async function correctOne(within: Within, words: string[]): Promise<Correction[] | undefined> {
  const corrections: Correction[] = [];
  for (const typed of words) {
    corrections.push(...((await correctAll(withoutWords(within, [typed]), [typed])) ?? []));
  }
  return corrections.length === 0 ? undefined : corrections.sort(byLikelihood).slice(0, 1);
}

async function findCorrections(within: Within): Promise<Correction[] | undefined> {
  const words = within.words.filter(isSpelt);
  if (words.length === 0 || words.length > MOST_WORDS || (await findsAny(within))) return undefined;

  const unknown: string[] = [];
  for (const word of words) {
    if (!(await findsAny({ ...within, words: [word] }))) unknown.push(word);
  }
  if (unknown.length > MOST_CORRECTIONS) return undefined;
  return unknown.length === 0
    ? correctOne(within, words)
    : correctAll(withoutWords(within, unknown), unknown);
}

/** The nearest spelling of a search that finds nothing. It reads the index that the search reads. */
export async function suggestSpelling(
  em: EntityManager,
  slug: string,
  filter: ItemFilter,
  signal?: AbortSignal,
): Promise<Spelling> {
  const scope = await findScope(em, slug, filter);
  const words = searchWords(filter.q);
  const corrections = await findCorrections({ em, filter, scope, words, signal });
  if (corrections === undefined) return { suggestion: null };
  const suggestion = await respell(em, filter.q, corrections);
  return { suggestion: fitsLength(suggestion, LIMITS.searchLength) ? suggestion : null };
}
