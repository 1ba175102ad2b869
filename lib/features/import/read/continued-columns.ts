import { cellText, type TableRow } from './table.ts';

/** The header of the column that holds the overflow of a text too long for one cell. */
export function continuedHeader(header: string): string {
  return `${header} (continued)`;
}

/** Joins texts that an export split over several columns, and empties the overflow columns. */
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
