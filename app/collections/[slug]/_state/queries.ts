/* eslint-disable @typescript-eslint/explicit-function-return-type -- the types are TanStack's own */
import { infiniteQueryOptions, queryOptions } from '@tanstack/react-query';
import { withTicket } from '#app/_requests/with-ticket.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import type { ItemPage } from '#lib/items/list-items.ts';
import { toQueryString } from '#lib/parameters/parameters.ts';
import type { TableItem } from '#lib/projections/projections.ts';
import { rowsValues, type View } from '#lib/views/view.ts';
import { loadDetail, loadRows } from '../actions.ts';

const PAGE_SIZE = 80;

/** How an action is called, which differs between the first render and the browser. */
export type Send = <Value>(
  action: () => Promise<Outcome<Value>>,
  signal: AbortSignal,
) => Promise<Value>;

type LoadPage = (query: string, signal: AbortSignal) => Promise<ItemPage<TableItem>>;

export function rowsQueryBy(loadPage: LoadPage, slug: string, view: View) {
  const values = rowsValues(view);
  // Other columns are the same rows, so the table keeps its place when they change.
  const viewKey = toQueryString({ ...values, fields: [] });
  return infiniteQueryOptions({
    queryKey: [slug, 'rows', viewKey, values.fields],
    async queryFn({ pageParam: cursor, signal }) {
      const query = toQueryString({ ...values, cursor, limit: [String(PAGE_SIZE)] });
      return { viewKey, ...(await loadPage(query, signal)) };
    },
    initialPageParam: [] as string[],
    getNextPageParam: ({ nextCursor }) => (nextCursor === null ? null : [nextCursor]),
  });
}

export function rowsQuery(send: Send, slug: string, view: View) {
  const loadPage: LoadPage = (query, signal) =>
    send(() => withTicket((ticket) => loadRows(slug, query, ticket), signal), signal);
  return rowsQueryBy(loadPage, slug, view);
}

export function detailQuery(send: Send, slug: string, id: string) {
  return queryOptions({
    queryKey: [slug, 'detail', id],
    queryFn: ({ signal }) => send(() => loadDetail(slug, id), signal),
  });
}
