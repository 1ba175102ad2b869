import { PackageOpen, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, buttonStyle } from '#app/_ui/button.tsx';
import { ImportLink } from '#app/_ui/import-link.tsx';
import { Notice } from '#app/_ui/notice.tsx';
import { Only } from '#app/_ui/role.tsx';
import { filterChips, NO_FILTER } from '#lib/reads/filters/item-filter.ts';
import { SpellingSuggestion } from '../_search/spelling-suggestion.tsx';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';

export function NoItems(): ReactNode {
  const { slug } = useCollection();
  const { view, change } = useView();
  if (filterChips(view).length === 0) {
    return (
      <Notice
        icon={PackageOpen}
        title="Nothing here yet"
        text="Add an item, or import a spreadsheet."
      >
        <Only role="editor">
          <ImportLink slug={slug} className={buttonStyle('primary')}>
            Import a spreadsheet
          </ImportLink>
        </Only>
      </Notice>
    );
  }
  return (
    <Notice icon={SearchX} title="No items match" text="Try fewer words, or take a filter away.">
      <Button onClick={() => change(NO_FILTER)}>Clear search and filters</Button>
      <SpellingSuggestion />
    </Notice>
  );
}
