import type { ComponentProps, ReactNode } from 'react';
import { CollectionProvider } from './_state/collection.tsx';
import { ViewProvider } from './_state/view-provider.tsx';
import { TopBar } from './_top-bar/top-bar.tsx';

/**
 * A page under a collection's top bar. Toasts take their room from the facets where those are in
 * sight, so that no button moves.
 */
export function CollectionFrame({
  collection,
  children,
}: ComponentProps<typeof CollectionProvider>): ReactNode {
  return (
    <CollectionProvider collection={collection}>
      <ViewProvider>
        {/* On a phone, content under the pane is also hidden from the keyboard and screen readers. */}
        <div className="isolate flex h-page flex-col max-md:has-data-covering:invisible lg:has-data-toast-dock:h-dvh">
          <TopBar />
          {children}
        </div>
      </ViewProvider>
    </CollectionProvider>
  );
}
