import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { callRoute } from '#app/_requests/call-route.ts';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import { filterValues } from '#lib/reads/filters/item-filter.ts';
import type { Spelling } from '#lib/reads/search/spelling/suggest-spelling.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';
import { debounce } from './debounce.ts';
import { focusSearchBox, SUGGESTION_ID } from './search-focus.ts';

/** Render this only when a search has found nothing: it asks the server as soon as it mounts. */
export function SpellingSuggestion(): ReactNode {
  const { slug } = useCollection();
  const { view, change } = useView();
  const query = toQueryString(filterValues(view));
  const { data, error, refetch } = useQuery({
    queryKey: [slug, 'spelling', query],
    async queryFn({ signal }) {
      await debounce(signal);
      return callRoute<Spelling>(`/api/search/${slug}/spelling?${query}`, { signal });
    },
    enabled: view.q.trim() !== '',
    // Not cached: an old suggestion may be a word that no item has any more.
    gcTime: 0,
  });
  const suggestion = data?.suggestion;

  return (
    // Takes no height, so that nothing moves when the answer comes.
    <div aria-live="polite" className="h-0 basis-full">
      {error && <InlineFailure error={error} onRetry={refetch} />}
      {suggestion && (
        <p className="pt-3 text-base wrap-anywhere">
          Did you mean{' '}
          <button
            type="button"
            id={SUGGESTION_ID}
            onClick={({ detail }) => {
              change({ q: suggestion });
              // Only for the keyboard (`detail` is 0). After a tap it would open a phone's
              // keyboard.
              if (detail === 0) focusSearchBox();
            }}
            className="rounded-sm font-semibold text-accent underline underline-offset-2"
          >
            <bdi>{suggestion}</bdi>
          </button>
          ?
        </p>
      )}
    </div>
  );
}
