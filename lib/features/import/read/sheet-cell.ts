import { type CellObject, SSF, type WorkBook } from '@e965/xlsx';
import { isoDate } from '#lib/basics/dates/read-calendar-date.ts';
import { floatToDecimal, numberReadings } from '#lib/basics/money/read-number.ts';
import type { Cell } from './table.ts';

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

/** What the library shows the built-in formats of East Asia as. It cuts the year to two digits. */
const STAND_INS: [format: string, shown: RegExp][] = [
  ['m/d/yy', /^\d+\/\d+\/\d\d$/],
  ['h:mm:ss', /^\d+:\d\d:\d\d$/],
];

/** In Japan a month and a day. The library always has it, and as a time. */
const FORMAT_56 = { id: 56, start: '"上午/下午 "' };

const DAYS_IN_A_YEAR = 366;

export interface DateSettings {
  date1904: boolean;
  /** Otherwise a format that is spelled like a stand-in is the user's own choice. */
  hasStandIns: boolean;
}

/** A workbook's table of formats has a built-in one of East Asia only if a cell uses it. */
export function dateSettings({
  Workbook,
  SSF: formats = {},
}: WorkBook & { SSF?: object }): DateSettings {
  const isEastAsian = (id: number): boolean =>
    (id >= 27 && id <= 36) || (id >= 50 && id <= 58 && id !== FORMAT_56.id);
  return {
    date1904: Workbook?.WBProps?.date1904 ?? false,
    hasStandIns: Object.keys(formats).map(Number).some(isEastAsian),
  };
}

/** A cell as Excel shows it, except that a number or a date keeps what its format hides. */
export function toCell(cell: CellObject | undefined, dates: DateSettings): Cell {
  if (cell?.v === undefined || cell.t === 'z') return '';
  if (cell.t === 's') return String(cell.v).trim() === '' ? '' : String(cell.v);
  const shown = (cell.w ?? String(cell.v)).trim();
  if (cell.t !== 'n' || typeof cell.v !== 'number') return shown;

  const format = typeof cell.z === 'string' ? cell.z : unstatedFormat(shown);
  if (numberFormats.is_date(format)) return dateCell(cell.v, format, shown, dates);

  const value = floatToDecimal(cell.v);
  // The general format would cut a barcode down to 9.78014E+12.
  if (/^(?:general|@)$/i.test(format) || shown === '')
    return { kind: 'number', text: value, value };
  const text = withAllDigits(shown, cell.v);
  return { kind: 'number', text, value, rounded: text === shown ? undefined : shown };
}

/** The library gives no format to the first cell with a built-in one that depends on the locale. */
function unstatedFormat(shown: string): string {
  if (shown.includes('$')) return '$0';
  return STAND_INS.find(([, pattern]) => pattern.test(shown))?.[0] ?? 'General';
}

/** `3.5 g` for 3.456 gives `3.456 g`. */
function withAllDigits(shown: string, value: number): string {
  const exact = floatToDecimal(Math.abs(shown.includes('%') ? value * 100 : value));
  const [figure, ...others] = shown.match(/\.?\d(?:[\d.,]*\d)?(?:E[-+]\d+)?/g) ?? [];
  // Several figures are a fraction, or a code such as an ISBN.
  if (figure === undefined || others.length > 0) return shown;
  // An OpenDocument sheet shows its numbers with the marks of its own language.
  const readings = [figure, ...Object.values(numberReadings(figure))].map(Number);
  if (readings.includes(Number(exact))) return shown;
  const isRounded =
    figure.includes('E') || readings.some((each) => Math.abs(each - Number(exact)) <= 0.5);
  return isRounded ? shown.replace(figure, exact) : shown;
}

function dateCell(serial: number, format: string, shown: string, dates: DateSettings): Cell {
  const parts = numberFormats.parse_date_code(serial, dates);
  const value = parts ? isoDate(parts.y, parts.m, parts.d) : undefined;
  const isStandIn =
    format.startsWith(FORMAT_56.start) ||
    (dates.hasStandIns && STAND_INS.some(([standIn]) => standIn === format));
  // Formats 32 to 35 are times in China, and some of them dates in Japan and Korea.
  const showsDay =
    /[dy]/i.test(format) || (isStandIn && serial > DAYS_IN_A_YEAR && Number.isInteger(serial));
  if (value === undefined || !showsDay) return shown || floatToDecimal(serial);
  const hasTime = /h/i.test(format) && !Number.isInteger(serial);
  return { kind: 'date', text: isStandIn ? value : shown, value, hasTime };
}
