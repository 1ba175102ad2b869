import { oneEditAway } from './one-edit-away.ts';
import { LONG_WORD, type NearWord, rankWords } from './rank-words.ts';
import { keepIndexed, sampleWords, type Within } from './read-index.ts';

/** A shorter prefix matches too many words to narrow the search. */
const SHORTEST_START = 3;

/** Queries that narrow the items to those likely to hold the word that was meant, the surest first. */
async function* narrowings(within: Within, typed: string): AsyncGenerator<string[]> {
  const start = (length: number): string => Array.from(typed).slice(0, length).join('');
  const asStart = (letters: string): string => `${letters}:*`;

  yield await keepIndexed(within, oneEditAway(typed));
  if (typed.length < LONG_WORD) return;
  // Spellings at two edits are too many to look up, but a part of the word is usually right.
  for (let length = typed.length - 1; length >= SHORTEST_START; length -= 1) {
    yield [asStart(start(length))];
  }
  yield await keepIndexed(within, oneEditAway(start(LONG_WORD)).map(asStart));
}

/** The items' words that are nearest to a typed one, the likeliest first. */
export async function nearWords(within: Within, typed: string): Promise<NearWord[]> {
  for await (const queries of narrowings(within, typed)) {
    if (queries.length === 0) continue;
    const near = rankWords(typed, await sampleWords(within, typed, queries.join(' | ')));
    if (near.length > 0) return near;
  }
  return rankWords(typed, await sampleWords(within, typed));
}
