'use client';

import { Plus } from 'lucide-react';
import { useRouter, useSelectedLayoutSegment } from 'next/navigation';
import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import { NEW_ITEM } from '#lib/fields/item/item-id.ts';
import { useCollection } from '../_state/collection.tsx';
import { useOpenItem } from '../_state/use-open-item.ts';

export function AddItemButton(): ReactNode {
  const { slug } = useCollection();
  const { open } = useOpenItem();
  const router = useRouter();
  const isOnItems = useSelectedLayoutSegment() === null;
  function add(): void {
    if (isOnItems) open(NEW_ITEM);
    else router.push(`/collections/${slug}?item=${NEW_ITEM}`);
  }
  useShortcuts({ n: add });
  return (
    <Button tone="primary" className="max-md:w-8 max-md:px-0" onClick={add}>
      <Plus /> <span className="max-md:sr-only">Add item</span>
    </Button>
  );
}
