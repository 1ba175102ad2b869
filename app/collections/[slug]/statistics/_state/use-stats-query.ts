import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { callRoute } from '#app/_requests/call-route.ts';
import { type QueryValues, toQueryString } from '#lib/basics/parameters/parameters.ts';
import { filterValues, type ItemFilter } from '#lib/reads/filters/item-filter.ts';
import type { GroupField } from '#lib/reads/statistics/group-fields.ts';
import type { GroupOf, StatsResult } from '#lib/reads/statistics/stats-result.ts';
import { useCollection } from '../../_state/collection.tsx';
import { useView } from '../../_state/use-view.ts';

/** Old figures stay visible while new ones load, so each result keeps its own filter for its links. */
export type WithFilter<Value> = Value & { filter: ItemFilter };

/** Asks a GET route about the filtered items. A request that is superseded is cancelled. */
export function useStatsQuery<Value extends object>(
  path: string,
  values: QueryValues = {},
  narrowed?: ItemFilter,
): UseQueryResult<WithFilter<Value>> {
  const { slug } = useCollection();
  const { view } = useView();
  const filter = narrowed ?? view;
  const url = `${path}?${toQueryString({ ...filterValues(filter), ...values })}`;
  return useQuery({
    queryKey: [slug, 'statistics', url],
    queryFn: async ({ signal }) => ({ ...(await callRoute<Value>(url, { signal })), filter }),
    placeholderData: keepPreviousData,
  });
}

/** How many items there are for each value of a field. */
export function useCounts<Field extends GroupField>(
  field: Field,
  values: QueryValues = {},
): UseQueryResult<WithFilter<StatsResult<GroupOf<Field, 'count'>>>> {
  const { slug } = useCollection();
  return useStatsQuery(`/api/v1/collections/${slug}/stats`, { groupBy: [field], ...values });
}
