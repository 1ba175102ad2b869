'use client';

import type { ReactNode } from 'react';
import { Button } from '#app/_ui/button.tsx';
import { FailureNotice } from '#app/_ui/notice.tsx';
import { FilteredLayout } from '../_facets/filtered-layout.tsx';
import { NoItems } from '../_facets/no-items.tsx';
import { ResultBar } from '../_facets/result-bar.tsx';
import { useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { Builder } from './_builder/builder.tsx';
import { TableViewContext } from './_charts/items-link.tsx';
import { Overview } from './_overview/overview.tsx';
import { useStatsView } from './_state/use-stats-view.ts';

function Sections(): ReactNode {
  const { problem, change } = useStatsView();
  const total = useFacets().data?.total;
  if (problem !== undefined) {
    return (
      <FailureNotice title="This link cannot be read" text={problem.message}>
        <Button onClick={() => change({})}>Show the usual statistics</Button>
      </FailureNotice>
    );
  }
  if (total === 0) return <NoItems />;
  return (
    <div className="@container relative min-h-0 flex-1 overflow-y-auto">
      <div className="mx-auto grid max-w-7xl grid-cols-1 gap-4 p-4">
        <Overview />
        <Builder />
      </div>
    </div>
  );
}

export function Statistics(): ReactNode {
  const { view } = useView();
  return (
    <FilteredLayout>
      <div className="flex min-w-0 flex-1 flex-col">
        <ResultBar />
        <TableViewContext value={view}>
          <Sections />
        </TableViewContext>
      </div>
    </FilteredLayout>
  );
}
