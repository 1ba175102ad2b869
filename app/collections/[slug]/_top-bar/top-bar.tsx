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
    <header className="flex shrink-0 items-center gap-x-1 gap-y-2 border-b bg-panel px-4 py-2.5 max-sm:flex-wrap sm:h-13 sm:gap-x-3">
      <div className="flex min-w-0 shrink-0 items-center gap-1.5 max-sm:flex-1 sm:max-w-[30%] lg:w-63">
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
