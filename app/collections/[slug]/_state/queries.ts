/* eslint-disable @typescript-eslint/explicit-function-return-type -- the types are TanStack's own */
import { type InfiniteData, infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { withQueryId } from '#app/_requests/with-query-id.ts';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { ItemPage } from '#lib/reads/items/list-items.ts';
import { rowsValues, type ShownView } from '#lib/reads/layouts/shown-view.ts';
import { loadDetail, loadRows } from '../actions.ts';
import { isCurrent, type RowPage, type Span } from './row-pages.ts';

const PAGE_SIZE = 80;

/** How an action is called, which differs between the first render and the browser. */
export type Send = <Value>(
  action: () => Promise<Outcome<Value>>,
  signal: AbortSignal,
) => Promise<Value>;

type LoadPage = (query: string, signal: AbortSignal) => Promise<ItemPage<TableItem>>;

export interface VisiblePages {
  pages: Span;
  /** True if the refetch was caused only by scrolling stale pages into view. */
  isCatchingUp: boolean;
}

interface PageParam {
  number: number;
  cursor: string | null;
}

const FIRST_PAGE: PageParam = { number: 0, cursor: null };

/** Without `getSight`, every page that has been loaded is read again after a change. */
export function rowsQueryBy(
  loadPage: LoadPage,
  slug: string,
  view: ShownView,
  getVisible?: () => VisiblePages,
) {
  const values = rowsValues(view);
  // The key leaves out the columns, so that the table keeps its scroll position when they change.
  const viewKey = toQueryString({ ...values, fields: [] });
  return infiniteQueryOptions({
    queryKey: [slug, 'rows', viewKey, values.fields],
    async queryFn({ pageParam: { number, cursor }, client, queryKey, signal }): Promise<RowPage> {
      const state = client.getQueryState<InfiniteData<RowPage>>(queryKey);
      const pages = state?.data?.pages ?? [];
      const [loaded, visible] = [pages[number], getVisible?.()];
      if (loaded && visible) {
        const mayBeStale = state?.isInvalidated === true || !visible.isCatchingUp;
        const kept = mayBeStale ? { ...loaded, isStale: true } : loaded;
        // The visible range may belong to a previous, longer list, so it is clamped.
        const isVisible =
          number >= Math.min(visible.pages.first, pages.length - 1) && number <= visible.pages.last;
        if (!isVisible || isCurrent(kept, cursor)) return kept;
      }
      const page = { cursor: cursor === null ? [] : [cursor], limit: [String(PAGE_SIZE)] };
      const read = await loadPage(toQueryString({ ...values, ...page }), signal);
      return { ...read, viewKey, cursor, isStale: false };
    },
    initialPageParam: FIRST_PAGE,
    getNextPageParam: ({ nextCursor }, pages): PageParam | null =>
      nextCursor === null ? null : { number: pages.length, cursor: nextCursor },
  });
}

export function rowsQuery(
  send: Send,
  slug: string,
  view: ShownView,
  getVisible?: () => VisiblePages,
) {
  const loadPage: LoadPage = (query, signal) =>
    send(() => withQueryId((queryId) => loadRows(slug, query, queryId), signal), signal);
  return rowsQueryBy(loadPage, slug, view, getVisible);
}

export function detailQuery(send: Send, slug: string, id: string) {
  return queryOptions({
    queryKey: [slug, 'detail', id],
    queryFn: ({ signal }) => send(() => loadDetail(slug, id), signal),
  });
}
