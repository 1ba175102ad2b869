import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { afterActions } from '#app/_requests/action-queue.ts';
import { callRoute } from '#app/_requests/call-route.ts';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import type { FacetName, FacetResult } from '#lib/reads/facets/facet-query.ts';
import { filterValues } from '#lib/reads/filters/item-filter.ts';
import { useCollection } from './collection.tsx';
import { countTogether } from './count-together.ts';
import { useView } from './use-view.ts';

export const LISTED_VALUES = 200;

/** These are quick to count, and come with the total. The others would delay it. */
const QUICK_FACETS: FacetName[] = ['country', 'period', 'topic', 'currency'];

/**
 * The total and the quick facets for the current filter, or else the facet that is named. A text
 * narrows the values that it lists.
 */
export function useFacets(one?: { facet: FacetName; text?: string }): UseQueryResult<FacetResult> {
  const { facet, text: search = '' } = one ?? {};
  const { slug } = useCollection();
  const query = toQueryString({
    ...filterValues(useView().view),
    facetSearch: search === '' ? [] : [search],
    facetLimit: [String(LISTED_VALUES)],
  });
  const url = `/api/v1/collections/${slug}/facets?${query}`;
  const own = facet && (search !== '' || !QUICK_FACETS.includes(facet)) ? facet : undefined;
  return useQuery({
    queryKey: [slug, 'facets', query, own],
    async queryFn({ signal }) {
      if (own !== undefined) return countTogether(url, own, signal);
      // Counting takes longer than a page does, so on a small machine the rows go first.
      await afterActions();
      return callRoute<FacetResult>(`${url}&facets=${QUICK_FACETS.join(',')}`, { signal });
    },
    placeholderData: keepPreviousData,
  });
}
