import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import type { ImportWarning } from '../import-source.ts';
import { areExportHeaders } from '../own-headers.ts';
import { completeHeader, type Header } from './complete-header.ts';
import { findHeader, LAYOUT_ROWS } from './find-header.ts';
import { footerFilter } from './footer-filter.ts';
import {
  type Batches,
  cellText,
  filledTexts,
  type ReadContext,
  type Table,
  type TableRow,
  type Warn,
} from './table.ts';

/** Finds the table in the rows of a CSV file or a sheet, between any titles and any footer. */
export async function gridTable(grid: () => Batches, context: ReadContext): Promise<Table> {
  const { options } = context;
  const header = await locateHeader(grid, context);
  const { texts: headers = [], firstRow = 0, lastRow = 0 } = header ?? {};
  const width = headers.findLastIndex((text) => text !== '') + 1;

  // An export has no footer, and the spaces round its descriptions are part of the data.
  const isExport = areExportHeaders(headers);
  const mayHaveFooter = header !== undefined && (options.footer ?? !isExport);

  /** Where lists were pasted together, a later header may lack some of the columns. */
  function repeatsHeader({ cells }: TableRow): boolean {
    const isRepeated = (text: string, index: number): boolean => cellText(cells[index]) === text;
    if (!headers.every((text, index) => isRepeated(text, index) || cellText(cells[index]) === ''))
      return false;
    if (headers.every(isRepeated)) return width > 1;
    const repeated = headers.filter((text, index) => text !== '' && isRepeated(text, index));
    return !isExport && repeated.length > Math.max(1, width / 3);
  }

  async function* batches(warn: Warn): AsyncGenerator<TableRow[]> {
    const footer = footerFilter(headers.filter((text) => text !== '').length);
    let followsGap = false;
    if (lastRow > firstRow)
      warn({ row: lastRow, message: 'The row is read as part of the header.' });

    function itemRows(row: TableRow): TableRow[] {
      if (row.row < firstRow) {
        warn(skipped(row, 'above the header (--header-row names another row)'));
        return [];
      }
      if (row.row <= lastRow) return [];
      if (repeatsHeader(row)) {
        warn(skipped(row, 'as a repeat of the header'));
        return [];
      }
      if (row.doubt !== undefined && !isExport) warn({ row: row.row, message: row.doubt });
      if (header && row.cells.slice(headers.length).some((cell) => cell !== '')) {
        warn(tooLong(row));
      }
      return mayHaveFooter ? footer.pass(row, followsGap) : [row];
    }

    for await (const batch of grid()) {
      yield batch.flatMap((written) => {
        const row = trimCells(written, isExport);
        const rows = isEmpty(row) ? [] : itemRows(row);
        followsGap = isEmpty(row) && row.row > lastRow;
        return rows;
      });
    }
    for (const row of footer.held()) warn(skipped(row, 'as a footer (--no-footer keeps it)'));
  }

  return { headers: () => headers, batches };
}

async function locateHeader(
  grid: () => Batches,
  { options, isHeader }: ReadContext,
): Promise<Header | undefined> {
  const { header, headerRow } = options;
  if (header === false && headerRow !== undefined) {
    throw new Problem('malformed', '--no-header and --header-row contradict each other.');
  }

  const rows = await firstRows(grid(), headerRow ?? 1);
  if (headerRow !== undefined && rows[0]?.row !== headerRow) {
    throw new Problem('malformed', `--header-row names row ${headerRow}, which is empty.`);
  }
  if (rows.length === 0) throw new Problem('invalid', 'The file is empty.');
  if (header === false) return undefined;

  const first = headerRow === undefined ? findHeader(rows, isHeader) : rows[0];
  if (!first) return undefined;
  const mayGoOn = !areExportHeaders(first.cells.map(cellText));
  return completeHeader(first, mayGoOn ? rows.slice(rows.indexOf(first) + 1) : []);
}

/** The first rows that are not empty, which are enough to tell a file's layout. */
export async function firstRows(batches: Batches, from = 1): Promise<TableRow[]> {
  let rows: TableRow[] = [];
  for await (const batch of batches) {
    const trimmed = batch.map((row) => trimCells(row, false));
    rows = rows.concat(trimmed.filter((row) => row.row >= from && !isEmpty(row)));
    if (rows.length >= LAYOUT_ROWS) break;
  }
  return rows.slice(0, LAYOUT_ROWS);
}

/** A cell of nothing but spaces is empty either way. */
function trimCells(row: TableRow, keepsSpaces: boolean): TableRow {
  const cells = row.cells.map((cell) => {
    if (typeof cell !== 'string') return cell;
    const text = cell.trim();
    return keepsSpaces && text !== '' ? cell : text;
  });
  return { ...row, cells };
}

function isEmpty({ cells }: TableRow): boolean {
  return cells.every((cell) => cell === '');
}

function skipped(row: TableRow, reason: string): ImportWarning {
  return {
    row: row.row,
    message: `Skipped ${quoted(filledTexts(row).join(', '))} ${reason}.`,
    cause: reason,
  };
}

function tooLong({ row }: TableRow): ImportWarning {
  return {
    row,
    message:
      'The row has more cells than the header. They are all kept, ' +
      'but a delimiter that lacks its quotes may have shifted them.',
  };
}
