import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { callRoute } from '#app/_requests/call-route.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import type { ValueCount } from '#lib/reads/values/count-values.ts';
import type { Listed } from '#lib/reads/values/list-values.ts';
import type { Merge } from '#lib/reads/values/propose-merges.ts';
import type { TidyField } from '#lib/reads/values/tidy-fields.ts';
import { debounce } from '../_search/debounce.ts';
import { useCollection } from '../_state/collection.tsx';

function useListed<Entry>(
  route: 'values' | 'merges',
  parameters: Record<string, string>,
): UseQueryResult<Listed<Entry>> {
  const { slug } = useCollection();
  const query = new URLSearchParams(parameters).toString();
  return useQuery({
    queryKey: [slug, route, query],
    async queryFn({ signal }) {
      if (parameters.search) await debounce(signal);
      return callRoute<Listed<Entry>>(`/api/fields/${slug}/${route}?${query}`, { signal });
    },
    placeholderData: keepPreviousData,
  });
}

export function useValues(field: TidyField, search: string): UseQueryResult<Listed<ValueCount>> {
  return useListed('values', { field, search: search.slice(0, LIMITS.searchLength) });
}

export function useMerges(field: TidyField): UseQueryResult<Listed<Merge>> {
  return useListed('merges', { field });
}
