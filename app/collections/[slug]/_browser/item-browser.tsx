'use client';

import type { ReactNode } from 'react';
import { DetailPane } from '../_detail/detail-pane.tsx';
import { FilteredLayout } from '../_facets/filtered-layout.tsx';
import { ResultBar } from '../_facets/result-bar.tsx';
import { useOpenItem } from '../_state/use-open-item.ts';
import { useRows } from '../_state/use-rows.ts';
import { ColumnChooser } from '../_table/column-chooser.tsx';
import { ExportMenu } from '../_table/export-menu.tsx';
import { SortMenu } from '../_table/sort-menu.tsx';
import { Results } from './results.tsx';
import { SplitView } from './split-view.tsx';
import { useStepping } from './use-stepping.ts';

function RowsAndDetail(): ReactNode {
  const rows = useRows();
  const stepping = useStepping(rows.items);
  const { openId } = useOpenItem();
  return (
    <SplitView pane={openId !== null && <DetailPane id={openId} stepping={stepping} />}>
      <ResultBar>
        <SortMenu />
        <ColumnChooser />
        <ExportMenu />
      </ResultBar>
      <Results rows={rows} />
    </SplitView>
  );
}

export function ItemBrowser(): ReactNode {
  return (
    <FilteredLayout>
      <RowsAndDetail />
    </FilteredLayout>
  );
}
