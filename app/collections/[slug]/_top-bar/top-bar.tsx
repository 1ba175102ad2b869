'use client';

import type { ReactNode } from 'react';
import { TopBarFrame } from '#app/_top-bar/top-bar-frame.tsx';
import { useCollection } from '../_state/collection.tsx';
import { AddItemButton } from './add-item-button.tsx';
import { SearchBox } from './search-box.tsx';
import { ViewTabs } from './view-tabs.tsx';

export function TopBar(): ReactNode {
  return (
    <TopBarFrame current={useCollection()} addButton={<AddItemButton />}>
      <ViewTabs />
      <SearchBox />
    </TopBarFrame>
  );
}
