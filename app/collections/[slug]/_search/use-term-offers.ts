import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { afterActions } from '#app/_requests/action-queue.ts';
import { callRoute } from '#app/_requests/call-route.ts';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import type { FacetResult } from '#lib/reads/facets/facet-query.ts';
import { offerValues, type TermOffer, termOffers } from '#lib/reads/search/term-offers.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';
import { debounce } from './debounce.ts';

/** Empty if the facet counts fail to load. The facets already show that error. */
export function useTermOffers(): TermOffer[] {
  const { slug } = useCollection();
  const { view } = useView();
  const query = toQueryString(offerValues(view));
  const { data } = useQuery({
    queryKey: [slug, 'facets', query],
    async queryFn({ signal }) {
      await debounce(signal);
      await afterActions();
      return callRoute<FacetResult>(`/api/v1/collections/${slug}/facets?${query}`, { signal });
    },
    placeholderData: keepPreviousData,
  });
  return data === undefined ? [] : termOffers(view, data);
}
