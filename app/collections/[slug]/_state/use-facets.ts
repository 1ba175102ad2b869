import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { afterActions } from '#app/_requests/action-queue.ts';
import { callRoute } from '#app/_requests/call-route.ts';
import type { CustomFieldDefinition } from '#lib/collections/custom-field-definition.ts';
import { customPath } from '#lib/custom/custom-path.ts';
import type { FacetName, FacetResult } from '#lib/facets/facet-query.ts';
import { filterValues } from '#lib/filters/item-filter.ts';
import { toQueryString } from '#lib/parameters/parameters.ts';
import { useCollection } from './collection.tsx';
import { useView } from './use-view.ts';

export const LISTED_VALUES = 200;

const SHOWN_FACETS: FacetName[] = ['country', 'period', 'topic', 'currency'];

/** Each costs a count of its own. A field beyond these can still be filtered by its choices. */
const MOST_CUSTOM_FACETS = 12;

function isFaceted({ type }: CustomFieldDefinition): boolean {
  return type === 'choice' || type === 'boolean';
}

/** The total and the counts for the current filter; with `search`, one facet's matching values. */
export function useFacets(search?: {
  facet: FacetName;
  text: string;
}): UseQueryResult<FacetResult> {
  const { slug, customFields } = useCollection();
  const custom = customFields
    .filter(isFaceted)
    .slice(0, MOST_CUSTOM_FACETS)
    .map(({ key }) => customPath(key));
  const query = toQueryString({
    ...filterValues(useView().view),
    facets: [search?.facet ?? [...SHOWN_FACETS, ...custom].join(',')],
    facetSearch: search === undefined ? [] : [search.text],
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
