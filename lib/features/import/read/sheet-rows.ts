import { type CellObject, type Range, SSF, type WorkSheet } from '@e965/xlsx';
import { isoDate } from '#lib/basics/dates/read-calendar-date.ts';
import { floatToDecimal } from '#lib/basics/money/read-number.ts';
import { joinContinuedColumns } from './continued-columns.ts';
import type { Cell, TableRow } from './table.ts';

interface DateParts {
  y: number;
  m: number;
  d: number;
}

/** The part of the library's number formatter that is used here. It comes without types. */
const numberFormats = SSF as {
  is_date: (format: string) => boolean;
  parse_date_code: (serial: number, options: { date1904: boolean }) => DateParts | null;
};

/** A dense sheet has holes for its empty rows and cells. */
type SheetData = ((CellObject | undefined)[] | undefined)[];

/** The cells of a sheet, as Excel shows them. */
export function sheetRows(sheet: WorkSheet, date1904: boolean): TableRow[] {
  const data = (sheet['!data'] ?? []) as SheetData;
  const rows = Array.from(data, (cells = [], index) => ({
    row: index + 1,
    cells: Array.from(cells, (cell) => toCell(cell, date1904)),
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

function toCell(cell: CellObject | undefined, date1904: boolean): Cell {
  if (cell?.v === undefined || cell.t === 'z') return '';
  if (cell.t === 's') return String(cell.v).trim() === '' ? '' : String(cell.v);
  const shown = (cell.w ?? String(cell.v)).trim();
  if (cell.t !== 'n' || typeof cell.v !== 'number') return shown;

  const format = typeof cell.z === 'string' ? cell.z : 'General';
  if (numberFormats.is_date(format)) return dateCell(cell.v, format, shown, date1904);

  const value = floatToDecimal(cell.v);
  // The general format would cut a barcode down to 9.78014E+12.
  const showsValue = /^(?:general|@)$/i.test(format) || shown === '';
  return { kind: 'number', text: showsValue ? value : shown, value };
}

function dateCell(serial: number, format: string, text: string, date1904: boolean): Cell {
  const parts = numberFormats.parse_date_code(serial, { date1904 });
  const value = parts ? isoDate(parts.y, parts.m, parts.d) : undefined;
  const isTimeOnly = !/[dy]/i.test(format);
  if (value === undefined || isTimeOnly) return text || floatToDecimal(serial);
  return { kind: 'date', text, value, hasTime: /h/i.test(format) && !Number.isInteger(serial) };
}
