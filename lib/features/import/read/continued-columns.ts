import { cellText, type TableRow } from './table.ts';

/** Heads the rest of a text that an export could not fit in one cell of a sheet. */
export function continuedHeader(header: string): string {
  return `${header} (continued)`;
}

/** Puts such texts together again, and leaves their further columns empty. */
export function joinContinuedColumns(rows: TableRow[]): void {
  const [first, ...below] = rows;
  const headers = first?.cells ?? [];
  let start = 0;
  for (const [index, header] of headers.entries()) {
    if (header !== continuedHeader(cellText(headers[start]))) {
      start = index;
      continue;
    }
    headers[index] = '';
    for (const { cells } of below.filter((row) => cellText(row.cells[index]) !== '')) {
      cells[start] = cellText(cells[start]) + cellText(cells[index]);
      cells[index] = '';
    }
  }
}
