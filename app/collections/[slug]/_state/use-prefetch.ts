import { hashKey, type QueryKey, useQueryClient } from '@tanstack/react-query';
import { callRoute } from '#app/_requests/call-route.ts';
import { showView } from '#lib/reads/layouts/shown-view.ts';
import type { View } from '#lib/reads/views/view.ts';
import { useCollection } from './collection.tsx';
import { rowsQueryBy } from './queries.ts';
import { useView } from './use-view.ts';

/** How long the pointer must hover before rows are prefetched. */
const RESTING_MS = 30;

let resting: ReturnType<typeof setTimeout> | undefined;
let prefetched: QueryKey | undefined;

export interface PointerHandlers {
  onPointerMove: () => void;
  onPointerDown: () => void;
  onPointerLeave: () => void;
}

/**
 * Handlers for a control that changes the view. They load its rows while the pointer rests on it, so
 * that the click has only to draw them.
 */
export function usePrefetch(): (changes: () => Partial<View>) => PointerHandlers {
  const queries = useQueryClient();
  const collection = useCollection();
  const { slug } = collection;
  const { view } = useView();

  function loadAhead(changes: Partial<View>): void {
    const shown = queries.getQueryCache().findAll({ queryKey: [slug, 'rows'], type: 'active' });
    if (shown.length === 0) return;
    // Uses the GET route, because an action cannot be aborted and would delay the next action.
    const query = rowsQueryBy(
      (page, signal) => callRoute(`/api/v1/collections/${slug}/items?${page}`, { signal }),
      slug,
      showView({ ...view, ...changes }, collection),
    );
    if (prefetched !== undefined && hashKey(prefetched) !== hashKey(query.queryKey)) {
      void queries.cancelQueries({ queryKey: prefetched, exact: true, type: 'inactive' });
    }
    prefetched = query.queryKey;
    // Should it fail, the click asks again and shows why.
    queries.infiniteQuery({ ...query, pages: 1 }).catch(() => undefined);
  }

  const stopWaiting = (): void => clearTimeout(resting);
  return (changes) => ({
    onPointerMove() {
      stopWaiting();
      resting = setTimeout(() => loadAhead(changes()), RESTING_MS);
    },
    // Touch screens have no hover, but the press comes slightly before the click.
    onPointerDown() {
      stopWaiting();
      loadAhead(changes());
    },
    onPointerLeave: stopWaiting,
  });
}
