import { Menu } from '@base-ui/react/menu';
import Link from 'next/link';
import type { ReactNode } from 'react';

export const MENU_ITEM =
  'data-highlighted:bg-hover flex min-h-8 cursor-pointer items-center gap-2 rounded-md px-2 outline-none select-none [&_svg]:size-4 [&_svg]:shrink-0';

export function MenuPopup({
  align,
  children,
}: {
  align: 'start' | 'end';
  children: ReactNode;
}): ReactNode {
  return (
    // The portal is outside the page's ARIA landmarks, so it needs a landmark role of its own.
    <Menu.Portal role="region" aria-label="Menu">
      <Menu.Positioner align={align} sideOffset={6} className="z-50">
        <Menu.Popup className="popup max-h-(--available-height) max-w-[min(24rem,var(--available-width))] min-w-52 overflow-y-auto p-1">
          {children}
        </Menu.Popup>
      </Menu.Positioner>
    </Menu.Portal>
  );
}

export function MenuLink({ href, children }: { href: string; children: ReactNode }): ReactNode {
  return (
    <Menu.LinkItem
      closeOnClick
      className={MENU_ITEM}
      render={<Link href={href} prefetch={false} />}
    >
      {children}
    </Menu.LinkItem>
  );
}
