import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { formatCount } from '#lib/basics/limits.ts';
import type { ExportCell } from '#lib/fields/types/field-type.ts';
import { SHEET_LIMITS } from '../export-formats.ts';
import { decimalStyle, EXACT_DIGITS, STYLE } from './cell-styles.ts';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Characters that XML cannot hold or would change, and an underscore that looks like an escape. */
const NEEDS_ESCAPE = /[&<>\uFFFE\uFFFF]|(?![\t\n])\p{Cc}|_(?=[xX][\da-fA-F]{4})/gu;

/** Excel gets earlier dates wrong, because it takes 1900 for a leap year. */
const EARLIEST_DATE = '1900-03-01';
const DAY_ZERO = Date.parse('1899-12-30');
const DAY_MS = 86_400_000;

function escapeText(text: string): string {
  // Excel writes a line break in a cell as LF, without CR.
  return text.replace(/\r+\n/g, '\n').replace(NEEDS_ESCAPE, (character) => {
    const code = character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
    return ENTITIES[character] ?? `_x${code}_`;
  });
}

/** A string is never run as a formula, and its style keeps it text when someone edits it. */
export function textXml(place: string, text: string, style = STYLE.text): string {
  if (text.length > SHEET_LIMITS.cellLength) {
    throw new Problem(
      'too-large',
      `${quoted(text)} is longer than Excel’s limit of ${formatCount(SHEET_LIMITS.cellLength)} ` +
        'characters in a cell. Export as CSV or JSON Lines.',
    );
  }
  const content = `<is><t xml:space="preserve">${escapeText(text)}</t></is>`;
  return `<c r="${place}" s="${style}" t="inlineStr">${content}</c>`;
}

function decimalXml(place: string, decimal: string): string {
  const places = decimal.split('.')[1]?.length ?? 0;
  const isExact =
    decimal.replace(/\D/g, '').length <= EXACT_DIGITS &&
    Number(decimal).toFixed(places) === decimal;
  if (!isExact) return textXml(place, decimal);
  return `<c r="${place}" s="${decimalStyle(places)}"><v>${decimal}</v></c>`;
}

function dateXml(place: string, date: string): string {
  const serial = (Date.parse(date) - DAY_ZERO) / DAY_MS;
  if (date < EARLIEST_DATE || !Number.isInteger(serial)) return textXml(place, date);
  return `<c r="${place}" s="${STYLE.date}"><v>${serial}</v></c>`;
}

/** `place` is a reference like `B2`. A value that Excel would change is written as text. */
export function cellXml(place: string, cell: ExportCell): string {
  if (cell === null) return '';
  if (typeof cell === 'string') return textXml(place, cell);
  if (typeof cell === 'number') return `<c r="${place}"><v>${cell}</v></c>`;
  if (typeof cell === 'boolean') return `<c r="${place}" t="b"><v>${Number(cell)}</v></c>`;
  return 'date' in cell ? dateXml(place, cell.date) : decimalXml(place, cell.decimal);
}
