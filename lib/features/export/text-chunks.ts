import { CSV_START, type CsvCell, csvLine } from '#lib/basics/text/csv-line.ts';
import type { ExportCell } from '#lib/fields/types/field-type.ts';
import { exportColumns } from './export-columns.ts';
import type { Selection } from './selection.ts';

function toCsvCell(cell: ExportCell): CsvCell {
  if (typeof cell === 'boolean') return String(cell);
  return typeof cell === 'object' && cell !== null && 'date' in cell ? cell.date : cell;
}

export async function* csvChunks(selection: Selection): AsyncGenerator<Buffer> {
  const columns = exportColumns(selection);
  yield Buffer.from(CSV_START + csvLine(columns.map(({ header }) => header)));
  for await (const items of selection.batches) {
    const lines = items.map((item) => csvLine(columns.map(({ cell }) => toCsvCell(cell(item)))));
    yield Buffer.from(lines.join(''));
  }
}

/** Each line is an item as the API gives it. */
export async function* jsonLinesChunks({ batches }: Selection): AsyncGenerator<Buffer> {
  for await (const items of batches) {
    yield Buffer.from(items.map((item) => `${JSON.stringify(item)}\n`).join(''));
  }
}
