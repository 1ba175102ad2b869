import type { ComponentProps, ReactNode } from 'react';
import { HomeLink } from '#app/_ui/logo.tsx';
import { Only } from '#app/_ui/role.tsx';
import { AccountMenu } from './account-menu.tsx';
import { CollectionSwitcher } from './collection-switcher.tsx';
import { ImportButton } from './import-button.tsx';

interface TopBarFrameProps extends ComponentProps<typeof CollectionSwitcher> {
  /** The button that adds an item or a collection. */
  addButton: ReactNode;
  children: ReactNode;
}

export function TopBarFrame({ current, addButton, children }: TopBarFrameProps): ReactNode {
  return (
    <header className="flex shrink-0 items-center gap-x-1 gap-y-2 border-b bg-panel px-4 py-2.5 max-sm:flex-wrap sm:h-13 sm:gap-x-3">
      <div className="flex min-w-0 shrink-0 items-center gap-1.5 max-sm:flex-1 sm:max-w-[30%] lg:w-63">
        <HomeLink />
        <CollectionSwitcher current={current} />
      </div>
      {children}
      <div className="ml-auto flex shrink-0 gap-1 sm:gap-2">
        <Only role="editor">
          <ImportButton slug={current?.slug} />
          {addButton}
        </Only>
        <AccountMenu slug={current?.slug} />
      </div>
    </header>
  );
}
