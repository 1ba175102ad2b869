'use client';

import { createContext, type ReactNode, use } from 'react';
import type { CollectionDto } from '#lib/reads/collections/get-collection.ts';

const CollectionContext = createContext<CollectionDto | null>(null);

export function CollectionProvider(props: {
  collection: CollectionDto;
  children: ReactNode;
}): ReactNode {
  return <CollectionContext value={props.collection}>{props.children}</CollectionContext>;
}

export function useCollection(): CollectionDto {
  const collection = use(CollectionContext);
  if (collection === null) throw new Error('There is no collection round this component.');
  return collection;
}
