import { keepPreviousData, useInfiniteQuery, useQueryClient } from '@tanstack/react-query';
import { useMemo, useRef } from 'react';
import { callAction } from '#app/_requests/call-action.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { ItemPage } from '#lib/reads/items/list-items.ts';
import { rowsValues } from '#lib/reads/layouts/shown-view.ts';
import { loadRows } from '../actions.ts';
import { useCollection } from './collection.tsx';
import { rowsQuery, type VisiblePages } from './queries.ts';
import { readAfter } from './read-after.ts';
import { areCurrent, endsInEmptyPage, joinPages, pagesOf, type Span } from './row-pages.ts';
import { useView } from './use-view.ts';

/** The next page is asked for when this few items are left below. */
const ITEMS_AHEAD = 40;

export interface Rows {
  /** Undefined until the first page has come. */
  items: TableItem[] | undefined;
  /** Whether the items still belong to the previous view. */
  areOld: boolean;
  /** Changes when the rows of another view arrive. */
  viewKey: string | undefined;
  /** Whether the view may have items besides these. */
  hasMore: boolean;
  isFetching: boolean;
  error: Error | null;
  /** Reads up to `count` of the rows that follow those above, without adding them to the list. */
  readAfter: (above: TableItem[], count: number) => Promise<TableItem[]>;
  /** Reports which rows are rendered, so that they are kept fresh and the next page loads in time. */
  follow: (drawn: Span) => void;
  retry: () => void;
}

export function useRows(): Rows {
  const { slug } = useCollection();
  const { shown } = useView();
  const visible = useRef<VisiblePages>({ pages: { first: 0, last: 0 }, isCatchingUp: false });
  // eslint-disable-next-line react-hooks/refs -- it is read when a page is loaded
  const options = rowsQuery(callAction, slug, shown, () => visible.current);
  const query = useInfiniteQuery({ ...options, placeholderData: keepPreviousData });
  const queries = useQueryClient();
  const pages = query.data?.pages;
  const joined = useMemo(() => pages && joinPages(pages), [pages]);

  async function catchUp(): Promise<void> {
    visible.current.isCatchingUp = true;
    await query.refetch({ cancelRefetch: false });
    visible.current.isCatchingUp = false;
  }
  function follow(drawn: Span): void {
    if (pages === undefined || joined === undefined || query.isPlaceholderData) return;
    visible.current.pages = pagesOf(joined, drawn);
    if (query.isFetching || query.isError) return;
    if (endsInEmptyPage(pages))
      void queries.resetQueries({ queryKey: options.queryKey, exact: true });
    else if (!areCurrent(pages, visible.current.pages)) void catchUp();
    else if (query.hasNextPage && drawn.last + ITEMS_AHEAD >= joined.items.length) {
      void query.fetchNextPage({ cancelRefetch: false });
    }
  }
  function loadLongPage(cursor: string | null): Promise<ItemPage<TableItem>> {
    const page = { cursor: cursor === null ? [] : [cursor], limit: [String(LIMITS.pageSize)] };
    return callAction(() => loadRows(slug, toQueryString({ ...rowsValues(shown), ...page })));
  }

  return {
    items: joined?.items,
    areOld: query.isPlaceholderData,
    viewKey: pages?.[0]?.viewKey,
    hasMore: query.hasNextPage || !areCurrent(pages ?? [], { first: 0, last: Infinity }),
    isFetching: query.isFetching,
    error: query.error,
    readAfter: (above, count) => readAfter(loadLongPage, pages ?? [], above, count),
    follow,
    retry: () => void (query.isFetchNextPageError ? query.fetchNextPage() : query.refetch()),
  };
}
