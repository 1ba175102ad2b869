import { oneEditAway } from './one-edit-away.ts';
import { type NearWord, rankWords } from './rank-words.ts';
import { indexedWords, sampleWords, type Within } from './read-index.ts';

/** A shorter start is shared by so many words that it says no more than none. */
const SHORTEST_START = 3;

/** Queries for the words that start as this one does, the longest start first. */
function sharedStarts(word: string): string[] {
  const letters = Array.from(word);
  const starts = letters.map((_, length) => `${letters.slice(0, length).join('')}:*`);
  return starts.slice(SHORTEST_START).reverse();
}

/**
 * The items' words that are nearest to a typed one, the likeliest first. Every word at one edit is
 * looked up. Those at two are too many for that, and are sought in ever wider samples of the items.
 */
export async function nearWords(within: Within, typed: string): Promise<NearWord[]> {
  const neighbours = await indexedWords(within, oneEditAway(typed));
  const narrowings = [
    ...(neighbours.length === 0 ? [] : [neighbours.join(' | ')]),
    ...sharedStarts(typed),
    undefined,
  ];
  for (const query of narrowings) {
    const near = rankWords(typed, await sampleWords(within, typed, query));
    if (near.length > 0) return near;
  }
  return [];
}
