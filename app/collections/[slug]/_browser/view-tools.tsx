import { memo, type ReactNode } from 'react';
import { PrintMenu } from '../_print/print-menu.tsx';
import { ColumnChooser } from '../_table/column-chooser.tsx';
import { ExportMenu } from '../_table/export-menu.tsx';
import { SortMenu } from '../_table/sort-menu.tsx';
import { DisplaySwitch } from './display-switch.tsx';

interface ViewToolsProps {
  hasColumns: boolean;
  tickedPrintouts: ReactNode;
}

/** Memoised: even closed menus are slow to render, and new rows should not wait for four of them. */
export const ViewTools = memo(function ViewTools(props: ViewToolsProps): ReactNode {
  return (
    <>
      <SortMenu />
      {props.hasColumns && <ColumnChooser />}
      <DisplaySwitch />
      <ExportMenu />
      <PrintMenu>{props.tickedPrintouts}</PrintMenu>
    </>
  );
});
