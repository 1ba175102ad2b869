import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { FailureNotice } from '#app/_ui/notice.tsx';
import { SavedViewList } from '../_saved-views/saved-view-list.tsx';
import { focusOn, RESULTS_ID } from '../_state/focus-targets.ts';
import { useView } from '../_state/use-view.ts';
import { FacetList } from './facet-list.tsx';

/** The facets beside the results, or an error if the filter in the address is invalid. */
export function FilteredLayout({ children }: { children: ReactNode }): ReactNode {
  const { problem, change } = useView();
  if (problem !== undefined) {
    return (
      <main className="flex flex-1">
        <FailureNotice title="This link cannot be read" text={problem.message}>
          <Button onClick={() => change({})}>Show all items</Button>
        </FailureNotice>
      </main>
    );
  }
  return (
    <div className="flex min-h-0 flex-1">
      <aside
        aria-label="Filters"
        data-toast-dock
        className="relative mb-(--toast-space) hidden w-66 shrink-0 overflow-y-auto border-r bg-panel lg:block"
      >
        <Button className="absolute z-10 m-1 not-focus:sr-only" onClick={() => focusOn(RESULTS_ID)}>
          Skip the filters
        </Button>
        <SavedViewList />
        <FacetList />
      </aside>
      <main className="flex min-w-0 flex-1">{children}</main>
    </div>
  );
}
