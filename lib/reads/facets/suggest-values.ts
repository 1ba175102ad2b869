import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { Problem } from '#lib/basics/errors/problem.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { expecting, oneOf, single, singleOr, text } from '#lib/basics/parameters/parameters.ts';
import { fold } from '#lib/basics/text/words.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { getScalarField } from '#lib/fields/item/find-field.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { NO_FILTER } from '#lib/reads/filters/item-filter.ts';
import { TERM_KINDS } from '#lib/storage/terms/ensure-terms.ts';
import { countFacets } from './count-facets.ts';
import { MOST_SUGGESTIONS, suggestTerms } from './suggest-terms.ts';

/** The commonest matches, among which the best are chosen. */
const CANDIDATES = 200;

const customField = text(LIMITS.lineLength).refine(isCustomPath, {
  error: expecting('custom.KEY'),
});

export const suggestionSchema = z.object({
  kind: singleOr(oneOf(TERM_KINDS), 'topic'),
  field: single(customField),
  search: singleOr(text(LIMITS.searchLength), ''),
});

/**
 * The values in use that match what has been typed. A field's are those of one line, the commonest
 * first, though any that start with the search come before the rest.
 */
export async function suggestValues(
  em: EntityManager,
  slug: string,
  { kind, field, search }: z.output<typeof suggestionSchema>,
  signal?: AbortSignal,
): Promise<{ suggestions: string[] }> {
  if (field === undefined) return { suggestions: await suggestTerms(em, slug, { kind, search }) };
  const { type } = getScalarField(field, (await getCollection(em, slug)).customFields);
  if (!type.holdsWords) {
    throw new Problem(
      'malformed',
      `The parameter "field" takes text, choice and list fields, and ${field} is ${type.noun}.`,
    );
  }
  const query = { ...NO_FILTER, facets: [field], facetSearch: search, facetLimit: CANDIDATES };
  const { facets } = await countFacets(em, slug, query, signal);
  const lines = (facets[field] ?? []).flatMap(({ value }) =>
    typeof value === 'string' && !/[\r\n]/.test(value) ? [value] : [],
  );
  const starting = lines.filter((line) => fold(line).startsWith(fold(search.trim())));
  return { suggestions: [...new Set([...starting, ...lines])].slice(0, MOST_SUGGESTIONS) };
}
