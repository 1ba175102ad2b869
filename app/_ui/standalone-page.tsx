import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { Logo } from './logo.tsx';
import { PlainPage } from './page-parts.tsx';

/** A page that belongs to no one collection. */
export function StandalonePage(props: Omit<ComponentProps<typeof PlainPage>, 'backTo'>): ReactNode {
  return (
    <div className="flex h-dvh flex-col">
      <header className="flex h-13 shrink-0 items-center gap-3.5 border-b bg-panel px-4">
        <Link href="/" className="rounded-md">
          <Logo size={26} />
        </Link>
        <h1 className="text-[0.9375rem] font-semibold">Vitrine</h1>
      </header>
      <PlainPage {...props} backTo="/" />
    </div>
  );
}
