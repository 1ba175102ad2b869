'use client';

import { Search } from 'lucide-react';
import { useSelectedLayoutSegment } from 'next/navigation';
import { type KeyboardEvent, type ReactNode, useRef, useState } from 'react';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import { LIMITS } from '#lib/basics/limits.ts';
import { searchWords } from '#lib/basics/text/words.ts';
import { focusSuggestion, SEARCH_BOX_ID } from '../_search/search-focus.ts';
import { TermOffers } from '../_search/term-offers.tsx';
import { useView } from '../_state/use-view.ts';

const FILTERED_PAGES = [null, 'statistics'];

export function SearchBox(): ReactNode {
  const { view, change } = useView();
  const page = useSelectedLayoutSegment();
  const input = useRef<HTMLInputElement>(null);
  const [hasFocus, setHasFocus] = useState(false);
  useShortcuts({ '/': () => input.current?.select() });

  function leaveOnKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing || !['Enter', 'ArrowDown'].includes(event.key)) return;
    // Once the box has lost the focus, the arrow keys move through the rows.
    event.currentTarget.blur();
    // Otherwise the same Enter would also press the suggestion.
    if (event.key === 'Enter') event.preventDefault();
    focusSuggestion();
  }

  if (!FILTERED_PAGES.includes(page)) return null;
  return (
    <search
      onFocus={() => setHasFocus(true)}
      onBlur={({ currentTarget, relatedTarget }) =>
        setHasFocus(currentTarget.contains(relatedTarget))
      }
      className="relative max-w-xl min-w-0 flex-1 max-sm:order-last max-sm:basis-full"
    >
      <Search className="pointer-events-none absolute top-2 left-2.5 size-4 text-faint" />
      <input
        ref={input}
        id={SEARCH_BOX_ID}
        type="search"
        aria-label="Search"
        placeholder="Search"
        dir="auto"
        autoComplete="off"
        spellCheck={false}
        maxLength={LIMITS.searchLength}
        value={view.q}
        // One search is one step for the Back button, however many keys it took.
        onChange={({ target }) => change({ q: target.value }, view.q === '' ? 'push' : 'replace')}
        onKeyDown={leaveOnKey}
        className="field peer px-8"
      />
      <kbd className="pointer-events-none absolute top-1.5 right-2 hidden h-5 w-5 rounded border text-center font-sans text-xs leading-4.5 text-faint md:peer-[:placeholder-shown:not(:focus)]:block">
        /
      </kbd>
      {hasFocus && searchWords(view.q).length > 0 && <TermOffers />}
    </search>
  );
}
