import type { Cell, Declaration, Table, TableRow, Warn } from './table.ts';

const ADDED: Declaration = { field: 'custom', isAdded: true };

interface AddedColumns {
  /** The position of the first. Any cells from there on move to the right. */
  start: number;
  headers: string[];
  /** Gives the row's own cells, and those for the added columns. */
  split: (row: TableRow) => { cells: Cell[]; added: Cell[] };
}

/** Adds columns for what would otherwise be lost. One that stays empty gets no header. */
export function withAddedColumns(table: Table, { start, headers, split }: AddedColumns): Table {
  const used = new Set<number>();
  const upToStart = <Each>(all: Each[]): (Each | '')[] =>
    Array.from({ length: start }, (_, index) => all[index] ?? '');

  function extend(row: TableRow): TableRow {
    const { cells, added } = split(row);
    for (const [index, cell] of added.entries()) if (cell !== '') used.add(index);
    return { ...row, cells: [...upToStart(cells), ...added, ...cells.slice(start)] };
  }
  async function* batches(warn: Warn): AsyncGenerator<TableRow[]> {
    for await (const rows of table.batches(warn)) yield rows.map(extend);
  }
  return {
    headers: () => [
      ...upToStart(table.headers()),
      ...headers.map((header, index) => (used.has(index) ? header : '')),
    ],
    batches,
    declaration: (index) => (index >= start && index < start + headers.length ? ADDED : undefined),
  };
}
