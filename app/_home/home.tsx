'use client';

import { clsx } from 'clsx';
import { debounce, parseAsString, useQueryState } from 'nuqs';
import { type ReactNode, useTransition } from 'react';
import { HomeBar } from '#app/_top-bar/home-bar.tsx';
import { SearchInput } from '#app/_top-bar/search-input.tsx';
import { useDelayedFlag } from '#app/_ui/use-delayed-flag.ts';

const PAUSE_MS = 150;

/** The frame of the home page. The server renders what is in it, again for each search. */
export function Home({ children }: { children: ReactNode }): ReactNode {
  const [isLoading, startTransition] = useTransition();
  const isDimmed = useDelayedFlag(isLoading);
  const [search, setSearch] = useQueryState(
    'q',
    parseAsString.withDefault('').withOptions({ shallow: false, startTransition }),
  );
  function type(text: string): void {
    // One search is one step for the Back button, however many keys it took.
    void setSearch(
      text,
      search === '' ? { history: 'push' } : { limitUrlUpdates: debounce(PAUSE_MS) },
    );
  }
  return (
    <div className="flex h-page flex-col">
      <HomeBar>
        <SearchInput label="Search all collections" value={search} onChange={type} />
      </HomeBar>
      <main aria-busy={isLoading} className="min-h-0 flex-1 overflow-y-auto">
        <div
          className={clsx('mx-auto max-w-6xl px-4 py-6 sm:px-8 sm:py-10', isDimmed && 'opacity-45')}
        >
          {children}
        </div>
      </main>
    </div>
  );
}
