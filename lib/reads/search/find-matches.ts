import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { Item } from '#entities/item.ts';
import { repeated, wholeNumber } from '#lib/basics/parameters/parameters.ts';
import { excerpt } from '#lib/basics/text/excerpt.ts';
import { type WordMatch, wordMatcher } from '#lib/basics/text/match-ranges.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { type Field, shownField, valueOf } from '#lib/fields/item/find-field.ts';
import { LARGEST_ID } from '#lib/fields/item/item-id.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { FILTERS } from '#lib/reads/filters/filters.ts';
import { type Searchable, SEARCHED_NAMES, textsOf } from '#lib/storage/search-index/item-words.ts';
import { readSearchable } from '#lib/storage/search-index/reindex-items.ts';

export const matchesSchema = z.object({
  q: FILTERS.q.parameter,
  id: repeated(wholeNumber(1, LARGEST_ID)),
});

/** Where a field has a word of the search. */
export interface FieldMatch extends Omit<WordMatch, 'range'> {
  field: Field['name'];
  label: string;
  excerpt: string;
}

/** By the item's id. */
export type Matches = Record<number, FieldMatch[]>;

function matchesIn(
  item: Searchable,
  { name, label }: Field,
  match: (text: string) => WordMatch[],
): FieldMatch[] {
  const text = textsOf(valueOf(item, name)).join(' · ');
  return match(text).map(({ word, range, isWhole }) => ({
    word,
    field: name,
    label,
    excerpt: excerpt(text, range),
    isWhole,
  }));
}

/** The fields in which a search matches some of a collection's items. Other ids are left out. */
export async function findMatches(
  em: EntityManager,
  slug: string,
  { q, id }: z.output<typeof matchesSchema>,
): Promise<Matches> {
  const { id: collection, customFields } = await getCollection(em, slug);
  const names = [...SEARCHED_NAMES, ...customFields.map(({ key }) => customPath(key))];
  const fields = names.map((name) => shownField(name, customFields));
  const own = await em.find(Item, { id, collection, deletedAt: null }, { fields: ['id'] });
  const items = await readSearchable(
    em,
    own.map((item) => item.id),
  );
  const match = wordMatcher(q);
  return Object.fromEntries(
    items.map((item) => [item.id, fields.flatMap((field) => matchesIn(item, field, match))]),
  );
}
