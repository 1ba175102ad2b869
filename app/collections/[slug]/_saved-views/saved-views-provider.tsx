'use client';

import { createContext, type ReactNode, use, useMemo } from 'react';
import { type ListedView, listedView, type SavedViewDto } from '#lib/reads/views/saved-view.ts';
import { useCollection } from '../_state/collection.tsx';

const SavedViewsContext = createContext<ListedView[]>([]);

/** The views are rendered on the server, so that the filters below them do not shift on load. */
export function SavedViewsProvider(props: {
  views: SavedViewDto[];
  children: ReactNode;
}): ReactNode {
  const { customFields } = useCollection();
  const listed = useMemo(
    () => props.views.map((view) => listedView(view, customFields)),
    [props.views, customFields],
  );
  return <SavedViewsContext value={listed}>{props.children}</SavedViewsContext>;
}

export function useSavedViews(): ListedView[] {
  return use(SavedViewsContext);
}
