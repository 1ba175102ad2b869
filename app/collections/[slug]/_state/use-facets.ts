import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { afterActions } from '#app/_requests/action-queue.ts';
import { callRoute } from '#app/_requests/call-route.ts';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import type { FacetName, FacetResult } from '#lib/reads/facets/facet-query.ts';
import { filterValues } from '#lib/reads/filters/item-filter.ts';
import { useCollection } from './collection.tsx';
import { useView } from './use-view.ts';

export const LISTED_VALUES = 200;

const SHOWN_FACETS: FacetName[] = ['country', 'period', 'topic', 'currency'];

/** Each facet makes counting slower. Further fields can still be filtered by their choices. */
const MOST_CUSTOM_FACETS = 12;

function isFaceted({ type }: CustomFieldDefinition): boolean {
  return CUSTOM_TYPES[type].filter.by === 'list';
}

function useCounts(facets: FacetName[], search = ''): UseQueryResult<FacetResult> {
  const { slug } = useCollection();
  const query = toQueryString({
    ...filterValues(useView().view),
    facets: [facets.join(',')],
    facetSearch: search === '' ? [] : [search],
    facetLimit: [String(LISTED_VALUES)],
  });
  return useQuery({
    queryKey: [slug, 'facets', query],
    async queryFn({ signal }) {
      // Counting takes longer than a page does, so on a small machine the rows go first.
      await afterActions();
      return callRoute<FacetResult>(`/api/v1/collections/${slug}/facets?${query}`, { signal });
    },
    placeholderData: keepPreviousData,
  });
}

/** The total and the counts for the current filter; with `search`, one facet's matching values. */
export function useFacets(search?: {
  facet: FacetName;
  text: string;
}): UseQueryResult<FacetResult> {
  return useCounts(search === undefined ? SHOWN_FACETS : [search.facet], search?.text);
}

/** A separate request, because custom facets read whole items and would delay the other facets. */
export function useCustomFacets(): UseQueryResult<FacetResult> {
  const faceted = useCollection().customFields.filter(isFaceted).slice(0, MOST_CUSTOM_FACETS);
  return useCounts(faceted.map(({ key }) => customPath(key)));
}
