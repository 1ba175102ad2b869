'use client';

import { useRouter } from 'next/navigation';
import type { ReactNode } from 'react';
import { AddButton } from '#app/_top-bar/add-button.tsx';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import { NEW_ITEM } from '#lib/fields/item/item-id.ts';
import { useCollection } from '../_state/collection.tsx';
import { useOpenItem } from '../_state/use-open-item.ts';
import { useCollectionTab } from './use-collection-tab.ts';

export function AddItemButton(): ReactNode {
  const { slug } = useCollection();
  const { open } = useOpenItem();
  const router = useRouter();
  const isOnItems = useCollectionTab() === 'Items';
  function add(): void {
    if (isOnItems) open(NEW_ITEM);
    else router.push(`/collections/${slug}?item=${NEW_ITEM}`);
  }
  useShortcuts({ n: add });
  return <AddButton label="Add item" onClick={add} />;
}
