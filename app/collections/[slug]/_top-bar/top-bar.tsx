import type { ReactNode } from 'react';
import { Logo } from '#app/_ui/logo.tsx';
import { Only } from '#app/_ui/role.tsx';
import { AddItemButton } from './add-item-button.tsx';
import { CollectionSwitcher } from './collection-switcher.tsx';
import { ImportButton } from './import-button.tsx';
import { SearchBox } from './search-box.tsx';
import { ViewTabs } from './view-tabs.tsx';

export function TopBar(): ReactNode {
  return (
    <header className="flex h-13 shrink-0 items-center gap-1 border-b bg-panel px-2 sm:gap-3 sm:px-4">
      <div className="flex max-w-[30%] min-w-0 shrink-0 items-center gap-1.5 lg:w-63 max-sm:[&>img]:hidden">
        <Logo size={26} />
        <CollectionSwitcher />
      </div>
      <ViewTabs />
      <SearchBox />
      <div className="ml-auto flex shrink-0 gap-1 sm:gap-2">
        <Only role="editor">
          <ImportButton />
          <AddItemButton />
        </Only>
      </div>
    </header>
  );
}
