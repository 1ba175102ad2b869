import { useQuery } from '@tanstack/react-query';
import { callAction } from '#app/_requests/call-action.ts';
import { fieldExists } from '#lib/fields/custom/custom-path.ts';
import type { LaidOutCollection } from '#lib/reads/layouts/get-layout.ts';
import type { Layout } from '#lib/reads/layouts/layout.ts';
import { loadAutomaticLayout } from '../actions.ts';

/** A new collection's layout follows its first items. After that, it holds still until a reload. */
export function useAutomaticLayout(collection: LaidOutCollection): Layout {
  const { slug, customFields, automatic, isNew } = collection;
  const { data } = useQuery({
    // What the server renders next replaces what has been fetched.
    queryKey: [slug, 'layout', customFields, automatic],
    queryFn: () => callAction(() => loadAutomaticLayout(slug)),
    initialData: { automatic, isNew },
    enabled: ({ state }) => state.data?.isNew === true,
    staleTime: Infinity,
    gcTime: 0,
  });
  // Another tab may have added a field that this page does not know.
  const names = [...data.automatic.columns.map(({ name }) => name), ...data.automatic.facets];
  const isKnown = names.every((name) => fieldExists(customFields, name));
  return isKnown ? data.automatic : automatic;
}
