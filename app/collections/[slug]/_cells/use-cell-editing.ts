import { createContext, use, useMemo, useState } from 'react';
import { withValues } from '#lib/fields/item/item-values.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { Rows } from '../_state/use-rows.ts';
import { useView } from '../_state/use-view.ts';
import type { CellField } from './cell-fields.ts';
import { type Cell, type CellSaves, isSameCell, useCellSaves } from './use-cell-saves.ts';
import { useHeldRows } from './use-held-rows.ts';
import { type RowWrites, useRowWrites } from './use-row-writes.ts';

export interface OpenCell extends Cell {
  /** The row as the table showed it when the cell was opened. */
  shown: TableItem;
  /** What the editor starts with, and why that is not saved, if it has failed before. */
  text: string;
  failure?: string;
}

export interface CellEditing {
  /** Held in their places, and with the values that are on their way to the server. */
  rows: Rows;
  /** The same rows as they were loaded. */
  loaded: TableItem[];
  /** The column that was last clicked or edited. */
  column: string | undefined;
  setColumn: (column: string) => void;
  /** A form has unsaved changes, and moving to another row would ask about them. */
  isLocked: boolean;
  openCell: OpenCell | undefined;
  open: (id: number, field: CellField) => void;
  close: () => void;
  saves: CellSaves;
  writes: RowWrites;
}

/** The state of editing in the table. It lives above the table, which a filter may take away. */
export function useCellEditing(rows: Rows, isLocked: boolean): CellEditing {
  const { display, columns } = useView().shown;
  const view = [rows.viewKey, display, ...columns.map(({ name }) => name)].join(' ');
  const [column, setColumn] = useState<string>();
  const [opened, setOpened] = useState<{ cell: OpenCell; view: string }>();
  if (opened !== undefined && opened.view !== view) setOpened(undefined);
  const writes = useRowWrites();
  const saves = useCellSaves(writes);
  const loaded = useHeldRows(rows, opened !== undefined || writes.isBusy, writes.forget);

  const [{ saved }, { unsaved }] = [writes, saves];
  const items = useMemo(() => {
    const saving = unsaved.filter(({ failure }) => failure === undefined);
    if (saved.size + saving.length === 0) return loaded;
    return loaded?.map((item) =>
      [
        saved.get(item.id),
        ...saving.filter(({ row }) => row.id === item.id).map(({ value }) => value?.values),
      ].reduce<TableItem>((row, values) => (values ? withValues(row, values) : row), item),
    );
  }, [loaded, saved, unsaved]);

  function open(id: number, field: CellField): void {
    const [row, shown] = [loaded, items].map((list) => list?.find((item) => item.id === id));
    // Old rows may lack the column's value.
    if (row === undefined || shown === undefined || rows.areOld) return;
    const failed = unsaved.find((each) => each.failure && isSameCell(each, { row, field }));
    const cell = { row, text: field.textOf(shown), ...failed, field, shown };
    setOpened({ cell, view });
    setColumn(field.column);
  }
  return {
    rows: { ...rows, items },
    loaded: loaded ?? [],
    column,
    setColumn,
    isLocked,
    openCell: opened?.cell,
    open,
    close: () => setOpened(undefined),
    saves,
    writes,
  };
}

export const CellEditingContext = createContext<CellEditing | null>(null);

export function useCells(): CellEditing {
  const editing = use(CellEditingContext);
  if (editing === null) throw new Error('There are no cells round this component.');
  return editing;
}
