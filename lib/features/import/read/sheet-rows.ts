import type { CellObject, Range, WorkSheet } from '@e965/xlsx';
import { joinContinuedColumns } from './continued-columns.ts';
import { type DateSettings, toCell } from './sheet-cell.ts';
import type { TableRow } from './table.ts';

/** A dense sheet has holes for its empty rows and cells. */
export type SheetData = ((CellObject | undefined)[] | undefined)[];

/** The cells of a sheet, as Excel shows them. */
export function sheetRows(sheet: WorkSheet, dates: DateSettings): TableRow[] {
  const data = (sheet['!data'] ?? []) as SheetData;
  const rows = Array.from(data, (cells = [], index) => ({
    row: index + 1,
    cells: Array.from(cells, (cell) => toCell(cell, dates)),
  }));
  for (const range of sheet['!merges'] ?? []) fillDown(rows, range);
  joinContinuedColumns(rows);
  return rows;
}

/** The first row with a formula whose result was not saved, as some libraries leave them. */
export function uncalculatedRow(sheet: WorkSheet): number | undefined {
  const data = (sheet['!data'] ?? []) as SheetData;
  const index = data.findIndex((cells) =>
    cells?.some((cell) => cell?.f !== undefined && (cell.t === 'z' || cell.v === undefined)),
  );
  return index === -1 ? undefined : index + 1;
}

/** Copies a cell that is merged down, such as one country for five stamps, into each of its rows. */
function fillDown(rows: TableRow[], { s: start, e: end }: Range): void {
  const value = rows[start.r]?.cells[start.c] ?? '';
  for (const row of rows.slice(start.r + 1, end.r + 1)) {
    const { cells } = row;
    if (cells.every((cell) => cell === '')) continue;
    while (cells.length < start.c) cells.push('');
    cells[start.c] = value;
    row.mergedFrom = Math.min(row.mergedFrom ?? Infinity, start.r + 1);
  }
}
