import type { QueryValues } from '#lib/basics/parameters/parameters.ts';
import { matchRanges } from '#lib/basics/text/match-ranges.ts';
import { foldTerm } from '#lib/basics/text/term-spelling.ts';
import { searchWords } from '#lib/basics/text/words.ts';
import type { FacetResult } from '#lib/reads/facets/facet-query.ts';
import { filterValues, type ItemFilter } from '#lib/reads/filters/item-filter.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';

const KINDS: TermKind[] = ['country', 'topic'];
const OFFERS_PER_KIND = 3;

/** A country or topic that could take the place of the search. */
export interface TermOffer {
  kind: TermKind;
  name: string;
  /** How many items choosing it would give. */
  count: number;
}

/** Asks the facets for the largest terms that match the search, under the other filters. */
export function offerValues(filter: ItemFilter): QueryValues {
  return {
    ...filterValues({ ...filter, q: '' }),
    facets: [KINDS.join(',')],
    facetSearch: [filter.q],
    facetLimit: [String(OFFERS_PER_KIND)],
  };
}

/**
 * The counts may be from the previous keystroke, so each term is checked against the current
 * search.
 */
export function termOffers(filter: ItemFilter, { facets }: FacetResult): TermOffer[] {
  const words = searchWords(filter.q);
  const matches = (name: string): boolean =>
    words.every((word) => matchRanges(name, [word]).length > 0);
  return KINDS.flatMap((kind) => {
    const chosen = new Set(filter[kind].map(foldTerm));
    return (facets[kind] ?? []).flatMap(({ value: name, count }) =>
      name !== null && matches(name) && !chosen.has(foldTerm(name)) ? [{ kind, name, count }] : [],
    );
  });
}
