import { useQuery } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { callRoute } from '#app/_requests/call-route.ts';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import type { FieldMatch, Matches } from '#lib/reads/search/find-matches.ts';

/** Items of one collection whose matches are loaded together. */
export interface MatchBatch {
  slug: string;
  search: string;
  ids: number[];
}

/** Empty without a search. */
export const MatchBatches = createContext<MatchBatch[]>([]);

export function useMatchBatch(id: number): MatchBatch | undefined {
  return use(MatchBatches).find(({ ids }) => ids.includes(id));
}

/** Empty while loading, and after a failure: the rows are right without these notes. */
export function useMatches({ slug, search, ids }: MatchBatch, id: number): FieldMatch[] {
  const { data } = useQuery({
    queryKey: [slug, 'matches', search, ids],
    queryFn: ({ signal }) => {
      const query = toQueryString({ q: [search], id: ids.map(String) });
      return callRoute<Matches>(`/api/search/${slug}/matches?${query}`, { signal });
    },
  });
  return data?.[id] ?? [];
}
