import { searchWords } from '#lib/basics/text/words.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import { STORED_FIELDS, STORED_NAMES } from '#lib/fields/item/item-fields.ts';

/** PostgreSQL holds at most 1 MB of distinct words in a tsvector. */
const VECTOR_BYTES = 1_000_000;

export const SEARCHED_NAMES = STORED_NAMES.filter((name) => STORED_FIELDS[name].type.isSearched);

/** An item with its searched fields and its custom values. */
export type Searchable = Partial<ItemDraft> & Pick<ItemDraft, 'custom'>;

/** An item's words as a tsvector literal. Should they not all fit, the custom values give way. */
export function itemWords(item: Searchable): string {
  const texts = [...SEARCHED_NAMES.map((name) => item[name]), ...Object.values(item.custom)].flat();
  const words = searchWords(texts.filter((text) => typeof text === 'string').join(' '));

  const literal = words.join(' ');
  if (Buffer.byteLength(literal) <= VECTOR_BYTES) return literal;
  let room = VECTOR_BYTES;
  return words.filter((word) => (room -= Buffer.byteLength(word)) >= 0).join(' ');
}

/** The tsquery literal for a search, or undefined if the search holds no word. */
export function wordsQuery(search: string): string | undefined {
  const prefixes = searchWords(search).map((word) => `${word}:*`);
  return prefixes.length === 0 ? undefined : prefixes.join(' & ');
}
