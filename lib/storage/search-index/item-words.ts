import { codesIn, codesOfRun } from '#lib/basics/text/codes.ts';
import { searchWords } from '#lib/basics/text/words.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import { STORED_FIELDS, STORED_NAMES } from '#lib/fields/item/item-fields.ts';
import { codeLexeme, exactLexemes } from './lexemes.ts';

/** PostgreSQL holds at most 1 MB of distinct words in a tsvector. */
const VECTOR_BYTES = 1_000_000;

export const SEARCHED_NAMES = STORED_NAMES.filter((name) => STORED_FIELDS[name].type.isSearched);

/** An item with its searched fields and its custom values. */
export type Searchable = Partial<ItemDraft> & Pick<ItemDraft, 'custom'>;

/** An item's row of `item_search`, as tsvector literals. */
export interface ItemWords {
  words: string;
  nameWords: string;
}

/** The texts in a field's value, which may be a list. */
export function textsOf(value: unknown): string[] {
  return [value].flat().filter((text) => typeof text === 'string');
}

function lexemesOf(texts: string[]): string[] {
  return [...searchWords(texts.join(' ')), ...texts.flatMap(codesIn).map(codeLexeme)];
}

function toVector(lexemes: string[]): string {
  const literal = lexemes.join(' ');
  if (Buffer.byteLength(literal) <= VECTOR_BYTES) return literal;
  let room = VECTOR_BYTES;
  return lexemes.filter((lexeme) => (room -= Buffer.byteLength(lexeme)) >= 0).join(' ');
}

/** Should the words not all fit, the codes give way, and then the custom values. */
export function itemWords(item: Searchable): ItemWords {
  const [name, reference] = [item.name ?? '', item.reference ?? ''];
  const values = [...SEARCHED_NAMES.map((field) => item[field]), ...Object.values(item.custom)];
  return {
    words: toVector([
      ...exactLexemes(reference),
      ...lexemesOf(values.flatMap(textsOf)),
      ...codesOfRun(reference).map(codeLexeme),
    ]),
    nameWords: toVector([...exactLexemes(name), ...exactLexemes(reference), ...lexemesOf([name])]),
  };
}
