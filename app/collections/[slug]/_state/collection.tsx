'use client';

import { createContext, type ReactNode, use, useMemo, useState } from 'react';
import type { LaidOutCollection } from '#lib/reads/layouts/get-layout.ts';
import { useAutomaticLayout } from './use-automatic-layout.ts';

interface CollectionState extends LaidOutCollection {
  /** Shows another layout at once, while it is still being stored. */
  setChosen: (chosen: LaidOutCollection['chosen']) => void;
}

const CollectionContext = createContext<CollectionState | null>(null);

export function CollectionProvider(props: {
  collection: LaidOutCollection;
  children: ReactNode;
}): ReactNode {
  const { collection } = props;
  // A choice stands only until the server renders the collection again.
  const [latest, setLatest] = useState({ over: collection, chosen: collection.chosen });
  const chosen = latest.over === collection ? latest.chosen : collection.chosen;
  const automatic = useAutomaticLayout(collection);
  const state = useMemo(
    (): CollectionState => ({
      ...collection,
      automatic,
      chosen,
      setChosen: (next) => setLatest({ over: collection, chosen: next }),
    }),
    [collection, automatic, chosen],
  );
  return <CollectionContext value={state}>{props.children}</CollectionContext>;
}

export function useCollection(): CollectionState {
  const collection = use(CollectionContext);
  if (collection === null) throw new Error('There is no collection round this component.');
  return collection;
}
