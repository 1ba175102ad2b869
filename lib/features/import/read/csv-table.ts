import { withoutColnectLists } from './colnect-lists.ts';
import { type CsvRecord, csvSplitter } from './csv-splitter.ts';
import { detectDelimiter } from './detect-delimiter.ts';
import { gridTable } from './grid-table.ts';
import type { ReadContext, Table, TableRow } from './table.ts';
import type { TextFile } from './text-file.ts';

/** Excel's way to name the delimiter. Some programs quote the line, and Excel pads it. */
const SEPARATOR_LINE = /^"?sep=([^\r\n"])"?[,;\t]*(?=[\r\n])/i;

/** `="00412"` keeps a spreadsheet from dropping the zeros. */
const TEXT_FORMULA = /^="(.*)"$/s;

/** An export puts an apostrophe before text that a spreadsheet would run as a formula. */
const FORMULA_GUARD = /^'(?=['\s]*[=+\-@])/;

export async function openCsvTable(text: TextFile, context: ReadContext): Promise<Table> {
  const declared = SEPARATOR_LINE.exec(text.sample)?.[1];
  const delimiter =
    context.options.delimiter ?? declared ?? detectDelimiter(text.sample, context.isHeader);

  const toRows = (records: Iterable<CsvRecord>): TableRow[] =>
    Array.from(records)
      .filter(({ row }) => row > 1 || declared === undefined)
      .map(({ row, cells, doubt }) => ({ row, cells: cells.map(unwrapCell), doubt }));

  async function* grid(): AsyncGenerator<TableRow[]> {
    const split = csvSplitter(delimiter);
    for await (const chunk of text.chunks()) yield toRows(split(chunk, false));
    yield toRows(split('', true));
  }

  return withoutColnectLists(await gridTable(grid, context));
}

function unwrapCell(cell: string): string {
  const text = cell.trim();
  if (text.startsWith('=')) return text.replace(TEXT_FORMULA, '$1');
  return text.startsWith("'") && FORMULA_GUARD.test(text) ? cell.trimStart().slice(1) : cell;
}
