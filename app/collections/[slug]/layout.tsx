import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import { cache, type ReactNode } from 'react';
import { PageFailure } from '#app/_ui/page-failure.tsx';
import { getCollection } from '#lib/collections/get-collection.ts';
import { runAction } from '#lib/server/run-action.ts';
import { CollectionProvider } from './_state/collection.tsx';
import { ViewProvider } from './_state/view-provider.tsx';
import { TopBar } from './_top-bar/top-bar.tsx';

type Props = LayoutProps<'/collections/[slug]'>;

const loadCollection = cache((slug: string) =>
  runAction('viewer', ({ em }) => getCollection(em, slug)),
);

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const collection = await loadCollection((await params).slug);
  return collection.ok ? { title: collection.value.name } : {};
}

export default async function CollectionLayout({ params, children }: Props): Promise<ReactNode> {
  const collection = await loadCollection((await params).slug);
  if (!collection.ok) {
    if (collection.kind === 'not-found') notFound();
    return <PageFailure message={collection.message} />;
  }
  return (
    <CollectionProvider collection={collection.value}>
      <ViewProvider>
        <div className="isolate flex h-dvh flex-col">
          <TopBar />
          {children}
        </div>
      </ViewProvider>
    </CollectionProvider>
  );
}
