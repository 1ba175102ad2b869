'use client';

import type { ComponentProps, ReactNode } from 'react';
import { PlainPage } from '#app/_ui/page-parts.tsx';
import { useCollection } from '../_state/collection.tsx';

/** A page that the collection's menu leads to. */
export function CollectionPage(props: Omit<ComponentProps<typeof PlainPage>, 'backTo'>): ReactNode {
  return <PlainPage {...props} backTo={`/collections/${useCollection().slug}`} />;
}
