import type { ReactNode } from 'react';
import type { Outcome } from '#lib/basics/errors/outcome.ts';
import { parseParameters } from '#lib/basics/parameters/parameters.ts';
import { searchEverything, searchSchema } from '#lib/reads/search/search-everything.ts';
import { listCollectionCards } from '#lib/reads/statistics/collection-cards.ts';
import { runAction } from '#lib/server/run-action.ts';
import { inTurn } from '#lib/server/run-counting-route.ts';
import { listTrash } from '#lib/writes/trash/list-trash.ts';
import { CollectionCards } from './_home/collection-cards.tsx';
import { FoundItems } from './_home/found-items.tsx';
import { Home } from './_home/home.tsx';
import { PageFailure } from './_ui/page-failure.tsx';
import { Welcome } from './_welcome/welcome.tsx';

function searchPage(q: string): Promise<Outcome<ReactNode>> {
  return runAction('viewer', async ({ em }) => {
    const query = parseParameters(searchSchema, { q: [q] });
    const items = await inTurn(() => searchEverything(em, query));
    return (
      <Home>
        <FoundItems search={q} items={items} mayBeMore={items.length === query.limit} />
      </Home>
    );
  });
}

function collectionsPage(): Promise<Outcome<ReactNode>> {
  return runAction('viewer', async ({ em }) => {
    const collections = await listCollectionCards(em);
    if (collections.length === 0) {
      return <Welcome hasTrash={(await listTrash(em, 0)).collections.length > 0} />;
    }
    return (
      <Home>
        <CollectionCards collections={collections} />
      </Home>
    );
  });
}

export default async function HomePage({ searchParams }: PageProps<'/'>): Promise<ReactNode> {
  const [q = ''] = [(await searchParams).q ?? []].flat();
  const page = await (q.trim() === '' ? collectionsPage() : searchPage(q));
  return page.ok ? page.value : <PageFailure message={page.message} />;
}
