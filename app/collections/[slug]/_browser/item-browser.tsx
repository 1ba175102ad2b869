'use client';

import type { ReactNode } from 'react';
import { Highlighting } from '#app/_ui/highlight.tsx';
import { Only } from '#app/_ui/role.tsx';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import { BulkBar } from '../_bulk/bulk-bar.tsx';
import { ReplaceButton } from '../_bulk/replace-button.tsx';
import { UnsavedCells } from '../_cells/unsaved-cells.tsx';
import { CellEditingContext, useCellEditing } from '../_cells/use-cell-editing.ts';
import { DetailPane } from '../_detail/detail-pane.tsx';
import { FilteredLayout } from '../_facets/filtered-layout.tsx';
import { ResultBar } from '../_facets/result-bar.tsx';
import { useStepping } from '../_grid/use-stepping.ts';
import { TickedPrintouts } from '../_print/print-menu.tsx';
import { RowMatches } from '../_search/row-matches.tsx';
import { usePane } from '../_state/use-pane.ts';
import { useRows } from '../_state/use-rows.ts';
import { useTicks } from '../_state/use-ticks.ts';
import { useView } from '../_state/use-view.ts';
import { Results } from './results.tsx';
import { SplitView } from './split-view.tsx';
import { ViewTools } from './view-tools.tsx';

function RowsAndDetail(): ReactNode {
  const { view } = useView();
  const pane = usePane();
  const cells = useCellEditing(useRows(), pane.isDirty);
  const { rows, column } = cells;
  const stepping = useStepping(rows);
  const ticks = useTicks(rows.items);
  const { row } = stepping;
  useShortcuts({ x: row && (() => ticks.toggle(row.id)) });
  return (
    <SplitView
      pane={pane.id !== null && <DetailPane id={pane.id} pane={pane} stepping={stepping} />}
    >
      <ResultBar>
        <Only role="editor">
          <ReplaceButton ticks={ticks} column={column} />
        </Only>
        <ViewTools
          hasColumns={view.display === 'table'}
          tickedPrintouts={!ticks.isEmpty && <TickedPrintouts rows={rows} ticks={ticks} />}
        />
      </ResultBar>
      <CellEditingContext value={cells}>
        <RowMatches rows={rows}>
          <Results rows={rows} ticks={ticks} stepping={stepping} />
        </RowMatches>
        <UnsavedCells />
      </CellEditingContext>
      <Only role="editor">{!ticks.isEmpty && <BulkBar ticks={ticks} column={column} />}</Only>
    </SplitView>
  );
}

export function ItemBrowser(): ReactNode {
  return (
    <FilteredLayout>
      <Highlighting search={useView().view.q}>
        <RowsAndDetail />
      </Highlighting>
    </FilteredLayout>
  );
}
