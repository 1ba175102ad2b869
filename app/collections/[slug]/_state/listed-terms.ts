import { distinctTerms, foldTerm } from '#lib/basics/text/term-spelling.ts';
import type { FacetCount } from '#lib/reads/facets/facet-query.ts';

export interface ListedTerm {
  name: string;
  count: number;
  chosen: boolean;
}

/** The first `limit` terms, and every chosen one however small its count, so it can be unticked. */
export function listedTerms(
  counts: FacetCount[],
  chosenNames: string[],
  limit: number,
): ListedTerm[] {
  const chosen = new Set(chosenNames.map(foldTerm));
  const counted = counts.flatMap(({ value: name, count }) =>
    name === null ? [] : [{ name, count, chosen: chosen.size > 0 && chosen.has(foldTerm(name)) }],
  );
  const known = new Set(counted.filter((term) => term.chosen).map(({ name }) => foldTerm(name)));
  const uncounted = distinctTerms(chosenNames)
    .filter((name) => !known.has(foldTerm(name)))
    .map((name) => ({ name, count: 0, chosen: true }));
  return [...counted, ...uncounted].filter((term, rank) => rank < limit || term.chosen);
}

export function withTerm(names: string[], name: string, wanted: boolean): string[] {
  const others = names.filter((each) => foldTerm(each) !== foldTerm(name));
  return wanted ? [...others, name] : others;
}
