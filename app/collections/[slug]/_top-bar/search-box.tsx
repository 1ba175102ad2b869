'use client';

import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { SearchInput } from '#app/_top-bar/search-input.tsx';
import { searchWords } from '#lib/basics/text/words.ts';
import { focusSuggestion, SEARCH_BOX_ID } from '../_search/search-focus.ts';
import { TermOffers } from '../_search/term-offers.tsx';
import { useView } from '../_state/use-view.ts';
import { useCollectionTab } from './use-collection-tab.ts';

export function SearchBox(): ReactNode {
  const { view, change } = useView();
  const tab = useCollectionTab();
  const [hasFocus, setHasFocus] = useState(false);

  function leaveOnKey(event: KeyboardEvent<HTMLInputElement>): void {
    if (event.nativeEvent.isComposing || !['Enter', 'ArrowDown'].includes(event.key)) return;
    // Once the box has lost the focus, the arrow keys move through the rows.
    event.currentTarget.blur();
    // Otherwise the same Enter would also press the suggestion.
    if (event.key === 'Enter') event.preventDefault();
    focusSuggestion();
  }

  if (tab === undefined) return null;
  return (
    <SearchInput
      id={SEARCH_BOX_ID}
      label="Search"
      value={view.q}
      // One search is one step for the Back button, however many keys it took.
      onChange={(q) => change({ q }, view.q === '' ? 'push' : 'replace')}
      onKeyDown={leaveOnKey}
      onFocusChange={setHasFocus}
    >
      {hasFocus && searchWords(view.q).length > 0 && <TermOffers />}
    </SearchInput>
  );
}
