import { searchWords } from '#lib/basics/text/words.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';

/** PostgreSQL holds at most 1 MB of distinct words in a tsvector. */
const VECTOR_BYTES = 1_000_000;

export type Searchable = Pick<
  ItemDraft,
  'name' | 'summary' | 'description' | 'reference' | 'country' | 'topics' | 'custom'
>;

/** An item's words as a tsvector literal. Should they not all fit, the custom values give way. */
export function itemWords(item: Searchable): string {
  const { name, reference, summary, country, topics, description, custom } = item;
  const texts = [
    name,
    reference,
    summary,
    country,
    ...topics,
    description,
    ...Object.values(custom),
  ];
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
