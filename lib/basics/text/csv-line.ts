/** A decimal stays in digits, because a float would round it. */
export type CsvCell = string | number | { decimal: string } | null;

/** Without a byte-order mark, Excel reads UTF-8 as the local code page. */
export const CSV_START = '\uFEFF';

/** Apostrophes count, so that the importer can tell the guard from the user's own. */
const FORMULA_START = /^['\s]*[=+\-@]/;

/** Semicolons and tabs too, since some spreadsheets split an unquoted cell at them. */
const NEEDS_QUOTES = /[",;\t\r\n]|^\s|\s$/;

/** One record with its line end. Text stays text in a spreadsheet, and numbers stay numbers. */
export function csvLine(cells: CsvCell[]): string {
  return `${cells.map(csvCell).join(',')}\r\n`;
}

function csvCell(cell: CsvCell): string {
  if (cell === null) return '';
  if (typeof cell === 'number') return String(cell);
  if (typeof cell === 'object') return cell.decimal;

  const text = FORMULA_START.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
