import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { callRoute } from '#app/_requests/call-route.ts';
import type { CollectionSummary } from '#lib/reads/collections/list-collections.ts';

export function useCollections(): UseQueryResult<CollectionSummary[]> {
  return useQuery({
    queryKey: ['/collections'],
    queryFn: ({ signal }) =>
      callRoute<{ collections: CollectionSummary[] }>('/api/v1/collections', { signal }),
    select: ({ collections }) => collections,
    staleTime: 0,
  });
}
