import type { EntityManager } from '@mikro-orm/postgresql';
import { locateWords, type TextRange } from '#lib/basics/text/locate-words.ts';
import { fold } from '#lib/basics/text/words.ts';
import { textsOf } from '#lib/storage/search-index/item-words.ts';
import { readSearchable } from '#lib/storage/search-index/reindex-items.ts';
import type { NearWord } from './rank-words.ts';

export interface Correction extends NearWord {
  /** The folded word of the search that it replaces. */
  typed: string;
}

function rangesOf(word: string, text: string): TextRange[] {
  return locateWords(text, [word])
    .filter((located) => located.word === word)
    .map(({ rangeOf }) => rangeOf(0, word.length));
}

/** The word as the text has it: `Cérès` for `ceres`. */
function spellingIn(text: string, word: string): string {
  const spellings = rangesOf(word, text).map((range) => text.slice(...range));
  return spellings.find((spelling) => fold(spelling) === word) ?? word;
}

function replaceWord(search: string, typed: string, spelling: string): string {
  return rangesOf(typed, search).reduceRight((text, [start, end]) => {
    const old = text.slice(start, end);
    const cased = old === old.toLowerCase() ? spelling.toLowerCase() : spelling;
    return text.slice(0, start) + cased + text.slice(end);
  }, search);
}

/** The search as typed, with each corrected word in the spelling that the items use. */
export async function respell(
  em: EntityManager,
  search: string,
  corrections: Correction[],
): Promise<string> {
  const ids = corrections.map(({ itemId }) => itemId);
  const items = await readSearchable(em, ids);
  const values = items.flatMap(({ custom, ...own }) => [
    ...Object.values(own),
    ...Object.values(custom),
  ]);
  const text = values.flatMap(textsOf).join(' ');
  return corrections.reduce(
    (respelt, { typed, word }) => replaceWord(respelt, typed, spellingIn(text, word)),
    search,
  );
}
