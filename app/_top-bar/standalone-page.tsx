import type { ComponentProps, ReactNode } from 'react';
import { PlainPage } from '#app/_ui/page-parts.tsx';
import { CollectionPage } from '#app/collections/[slug]/_top-bar/collection-page.tsx';
import { CollectionFrame } from '#app/collections/[slug]/collection-frame.tsx';
import { loadCollection } from '#app/collections/[slug]/load-collection.ts';
import { HomeBar } from './home-bar.tsx';

interface StandalonePageProps extends ComponentProps<typeof CollectionPage> {
  /** The URL's `collection` parameter, which names the collection to go back to. */
  openedFrom: string | string[] | undefined;
}

/** A page that belongs to no one collection. It keeps the top bar of the one it was opened from. */
export async function StandalonePage({
  openedFrom,
  ...props
}: StandalonePageProps): Promise<ReactNode> {
  const loaded = typeof openedFrom === 'string' ? await loadCollection(openedFrom) : undefined;
  if (loaded?.ok) {
    return (
      <CollectionFrame collection={loaded.value}>
        <CollectionPage {...props} />
      </CollectionFrame>
    );
  }
  return (
    <div className="flex h-page flex-col">
      <HomeBar />
      <PlainPage {...props} backTo="/" />
    </div>
  );
}
