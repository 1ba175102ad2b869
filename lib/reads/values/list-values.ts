import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { LIMITS } from '#lib/basics/limits.ts';
import { singleOr, text } from '#lib/basics/parameters/parameters.ts';
import { fold } from '#lib/basics/text/words.ts';
import { oneOfOrCustom } from '#lib/fields/custom/custom-path.ts';
import { countValues, type ValueCount } from './count-values.ts';
import { type Merge, proposeMerges } from './propose-merges.ts';
import { BUILT_IN_TIDY_FIELDS } from './tidy-fields.ts';

const LISTED = 200;

export const mergesSchema = z.object({
  field: singleOr(oneOfOrCustom(BUILT_IN_TIDY_FIELDS), 'country'),
});

export const valuesSchema = mergesSchema.extend({
  search: singleOr(text(LIMITS.searchLength), ''),
});

export interface Listed<Entry> {
  /** The first of them. */
  entries: Entry[];
  total: number;
}

function firstOf<Entry>(all: Entry[]): Listed<Entry> {
  return { entries: all.slice(0, LISTED), total: all.length };
}

/** The values that hold every word of the search, whatever the case and accents. */
export async function listValues(
  em: EntityManager,
  slug: string,
  { field, search }: z.output<typeof valuesSchema>,
  signal?: AbortSignal,
): Promise<Listed<ValueCount>> {
  const values = await countValues(em, slug, field, signal);
  const words = fold(search).match(/\S+/g);
  if (words === null) return firstOf(values);
  const matches = (folded: string): boolean => words.every((word) => folded.includes(word));
  return firstOf(values.filter(({ value }) => matches(fold(value))));
}

export async function listMerges(
  em: EntityManager,
  slug: string,
  { field }: z.output<typeof mergesSchema>,
  signal?: AbortSignal,
): Promise<Listed<Merge>> {
  return firstOf(proposeMerges(await countValues(em, slug, field, signal)));
}
