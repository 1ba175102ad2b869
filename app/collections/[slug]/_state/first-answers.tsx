'use client';

import { type DehydratedState, HydrationBoundary, useQueryClient } from '@tanstack/react-query';
import { type ReactNode, useMemo } from 'react';

interface FirstAnswersProps {
  state: DehydratedState;
  children: ReactNode;
}

/**
 * Hands what the server has read to the browser's cache. A list that is on screen keeps its own rows:
 * when the page is only refreshed, the server's first page would take the place of all of them.
 */
export function FirstAnswers({ state, children }: FirstAnswersProps): ReactNode {
  const cache = useQueryClient().getQueryCache();
  const unseen = useMemo(() => {
    const queries = state.queries.filter(({ queryHash }) => !cache.get(queryHash)?.isActive());
    return { ...state, queries };
  }, [cache, state]);
  return <HydrationBoundary state={unseen}>{children}</HydrationBoundary>;
}
