import { skipToken, useQuery } from '@tanstack/react-query';
import { createContext, use } from 'react';
import { callRoute } from '#app/_requests/call-route.ts';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import type { FieldMatch, Matches } from '#lib/reads/search/find-matches.ts';

/** Items of one collection whose matches are loaded together. */
interface MatchBatch {
  slug: string;
  search: string;
  ids: number[];
}

/** Empty without a search. */
export const MatchBatches = createContext<MatchBatch[]>([]);

function loadMatches({ slug, search, ids }: MatchBatch, signal: AbortSignal): Promise<Matches> {
  const query = toQueryString({ q: [search], id: ids.map(String) });
  return callRoute(`/api/search/${slug}/matches?${query}`, { signal });
}

/** Empty while loading, and after a failure: the rows are right without their notes. */
export function useMatches(id: number): FieldMatch[] {
  const batch = use(MatchBatches).find(({ ids }) => ids.includes(id));
  const { data } = useQuery({
    queryKey: [batch?.slug, 'matches', batch],
    queryFn: batch ? ({ signal }) => loadMatches(batch, signal) : skipToken,
  });
  return data?.[id] ?? [];
}
