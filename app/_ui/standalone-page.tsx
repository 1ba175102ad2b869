import Link from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { SLUG_PATTERN } from '#lib/basics/slug.ts';
import { Logo } from './logo.tsx';
import { PlainPage } from './page-parts.tsx';

interface StandalonePageProps extends Omit<ComponentProps<typeof PlainPage>, 'backTo'> {
  /** The URL's `collection` parameter, which names the collection to go back to. */
  openedFrom: string | string[] | undefined;
}

/** A page that belongs to no one collection. */
export function StandalonePage({ openedFrom, ...props }: StandalonePageProps): ReactNode {
  const isSlug = typeof openedFrom === 'string' && SLUG_PATTERN.test(openedFrom);
  return (
    <div className="flex h-dvh flex-col">
      <header className="flex h-13 shrink-0 items-center gap-3.5 border-b bg-panel px-4">
        <Link href="/" className="rounded-md">
          <Logo size={26} />
        </Link>
        <h1 className="text-[0.9375rem] font-semibold">Vitrine</h1>
      </header>
      <PlainPage {...props} backTo={isSlug ? `/collections/${openedFrom}` : '/'} />
    </div>
  );
}
