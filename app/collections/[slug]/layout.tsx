import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { PageFailure } from '#app/_ui/page-failure.tsx';
import { CollectionInTrash } from '#app/trash/in-trash-notice.tsx';
import { listSavedViews } from '#lib/reads/views/list-saved-views.ts';
import { runAction } from '#lib/server/run-action.ts';
import { findTrashedCollection } from '#lib/writes/trash/find-trashed-collection.ts';
import { SavedViewsProvider } from './_saved-views/saved-views-provider.tsx';
import { CollectionFrame } from './collection-frame.tsx';
import { loadCollection } from './load-collection.ts';

type Props = LayoutProps<'/collections/[slug]'>;

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const loaded = await loadCollection((await params).slug);
  return loaded.ok ? { title: loaded.value.name } : {};
}

export default async function CollectionLayout({ params, children }: Props): Promise<ReactNode> {
  const { slug } = await params;
  const loaded = await loadCollection(slug);
  if (!loaded.ok) {
    if (loaded.kind !== 'not-found') return <PageFailure message={loaded.message} />;
    const trashed = await runAction('viewer', ({ em }) => findTrashedCollection(em, slug));
    if (!trashed.ok || trashed.value === undefined) notFound();
    return <CollectionInTrash {...trashed.value} />;
  }
  const savedViews = await runAction('viewer', ({ em }) => listSavedViews(em, slug));
  if (!savedViews.ok) return <PageFailure message={savedViews.message} />;
  return (
    <CollectionFrame collection={loaded.value}>
      <SavedViewsProvider views={savedViews.value}>{children}</SavedViewsProvider>
    </CollectionFrame>
  );
}
