'use client';

import { type DehydratedState, HydrationBoundary, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useMemo } from 'react';

interface QueryHydrationProps {
  state: DehydratedState;
  children: ReactNode;
}

/**
 * Puts the server's query results into the browser's cache. Active queries are skipped: on a
 * refresh, the server's first page would replace all the pages that have been loaded.
 */
export function QueryHydration({ state, children }: QueryHydrationProps): ReactNode {
  const cache = useQueryClient().getQueryCache();
  const unseen = useMemo(() => {
    const queries = state.queries.filter(({ queryHash }) => !cache.get(queryHash)?.isActive());
    return { ...state, queries };
  }, [cache, state]);
  return <HydrationBoundary state={unseen}>{children}</HydrationBoundary>;
}
