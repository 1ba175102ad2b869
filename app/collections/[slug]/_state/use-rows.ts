import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import type { TableItem } from '#lib/projections/projections.ts';
import { useCollection } from './collection.tsx';
import { rowsQuery } from './queries.ts';
import { useView } from './use-view.ts';

export interface Rows {
  /** Undefined until the first page has come. */
  items: TableItem[] | undefined;
  /** Whether the items are still those of the view before. */
  areOld: boolean;
  /** Changes when the rows of another view arrive. */
  viewKey: string | undefined;
  hasMore: boolean;
  error: Error | null;
  /** Asks for the next page, unless one is on its way or the last try failed. */
  loadMore: () => void;
  retry: () => void;
}

export function useRows(): Rows {
  const { slug } = useCollection();
  const { view } = useView();
  const query = useInfiniteQuery({
    ...rowsQuery(callAction, slug, view),
    placeholderData: keepPreviousData,
  });
  const items = useMemo(() => {
    // An item that is edited between two pages can turn up on both.
    const loaded = query.data?.pages.flatMap((page) => page.items);
    return loaded && [...new Map(loaded.map((item) => [item.id, item])).values()];
  }, [query.data]);
  const canLoadMore = query.hasNextPage && !query.isFetching && !query.isError;

  return {
    items,
    areOld: query.isPlaceholderData,
    viewKey: query.data?.pages[0]?.viewKey,
    hasMore: query.hasNextPage,
    error: query.error,
    loadMore() {
      if (canLoadMore) void query.fetchNextPage({ cancelRefetch: false });
    },
    retry: () => void (query.isFetchNextPageError ? query.fetchNextPage() : query.refetch()),
  };
}
