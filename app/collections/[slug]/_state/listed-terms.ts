import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import type { FacetCount } from '#lib/reads/facets/facet-query.ts';

export interface ListedTerm {
  name: string;
  count: number;
  chosen: boolean;
}

/** Gives the same text for all the spellings of one value. */
export type Identity = (name: string) => string;

/** The first `limit` terms, and every chosen one however small its count, so it can be unticked. */
export function listedTerms(
  counts: FacetCount<string | boolean>[],
  chosenNames: string[],
  limit: number,
  identity: Identity = foldTerm,
): ListedTerm[] {
  const uncounted = new Map(chosenNames.map((name) => [identity(name), name]));
  const counted = counts.flatMap(({ value, count }) => {
    if (value === null) return [];
    const name = String(value);
    return [{ name, count, chosen: uncounted.size > 0 && uncounted.delete(identity(name)) }];
  });
  const others = Array.from(uncounted.values(), (name) => ({ name, count: 0, chosen: true }));
  return [...counted, ...others].filter((term, rank) => rank < limit || term.chosen);
}

export function withTerm(
  names: string[],
  name: string,
  wanted: boolean,
  identity: Identity = foldTerm,
): string[] {
  const others = names.filter((each) => identity(each) !== identity(name));
  return wanted ? [...others, name] : others;
}
