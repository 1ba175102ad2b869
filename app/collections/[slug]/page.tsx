import { dehydrate, QueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { unwrap } from '#lib/basics/errors/outcome.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { NEW_ITEM } from '#lib/fields/item/item-id.ts';
import { showView } from '#lib/reads/layouts/shown-view.ts';
import { readView } from '#lib/reads/views/view.ts';
import { ItemBrowser } from './_browser/item-browser.tsx';
import { detailQuery, rowsQuery, type Send } from './_state/queries.ts';
import { QueryHydration } from './_state/query-hydration.tsx';
import { loadCollection } from './load-collection.ts';

// On the server an action is a plain function call, and needs no queue.
const send: Send = async (action) => unwrap(await action());

export default async function ItemsPage(
  props: PageProps<'/collections/[slug]'>,
): Promise<ReactNode> {
  const { slug } = await props.params;
  const address = await props.searchParams;
  const view = readView(address);
  const collection = await loadCollection(slug);
  const shown = collection.ok && !(view instanceof Problem) && showView(view, collection.value);
  const [item] = [address.item ?? []].flat();

  // A query that fails here is left out of the page. The browser retries it and shows the error.
  const queries = new QueryClient();
  await Promise.allSettled([
    shown && queries.infiniteQuery(rowsQuery(send, slug, shown)),
    item !== undefined && item !== NEW_ITEM && queries.query(detailQuery(send, slug, item)),
  ]);
  return (
    <QueryHydration state={dehydrate(queries)}>
      <ItemBrowser />
    </QueryHydration>
  );
}
