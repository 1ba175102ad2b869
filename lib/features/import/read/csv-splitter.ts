import { Problem } from '#lib/basics/errors/problem.ts';
import { formatCount, formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import { rowsInQuotes } from './stray-quote.ts';
import { LONGEST_RECORD } from './table.ts';

export interface CsvRecord {
  /** The line on which the record starts. */
  row: number;
  cells: string[];
  /** A warning about a quote that could be read in two ways. */
  doubt?: string;
}

/** Takes the next piece of text, and gives the records that it completes. */
export type CsvSplitter = (chunk: string, isLast: boolean) => Generator<CsvRecord>;

interface Piece<Value> {
  value: Value;
  /** The position just after the piece. */
  end: number;
  lineBreaks: number;
  isQuoted?: boolean;
  doubt?: string;
}

const QUOTE_AS_TEXT =
  'A cell starts with a quote that it does not close. The quote is kept as text.';
const ROWS_AS_CELL =
  'A quoted cell goes on over lines that look like rows. If they are, remove the quote that opens it.';

/** A spreadsheet may pad a row with empty cells up to its last column. */
const MOST_CELLS = 16_384;

/** `\r\r\n` is what a Windows program writes when it converts line ends twice. */
const LINE_BREAK = /\r{0,2}\n|\r/g;

/**
 * Splits CSV as people write it: with any line ends, spaces round quoted cells and stray quotes.
 * csv-parse was tried. It took several times as long, and in its lenient mode lets a quote that
 * is never closed swallow the rows up to the next one.
 */
export function csvSplitter(delimiter: string): CsvSplitter {
  const escaped = `\\u{${delimiter.charCodeAt(0).toString(16)}}`;
  const openingQuote = new RegExp(`(?:(?!${escaped})[ \\t]){0,100}"`, 'uy');
  const cellEnd = new RegExp(`[${escaped}\\r\\n]`, 'gu');
  const lineEnd = new RegExp(LINE_BREAK, 'y');
  let text = '';
  let line = 1;
  let recordStart = 0;
  /** The number of cells in the last record that had no quoted one. */
  let plainWidth = 0;

  function endOfCell(from: number): number {
    cellEnd.lastIndex = from;
    return cellEnd.test(text) ? cellEnd.lastIndex - 1 : text.length;
  }

  function plainCell(start: number, doubt?: string): Piece<string> {
    const end = endOfCell(start);
    return { value: text.slice(start, end), end, lineBreaks: 0, doubt };
  }

  /** The whole rows that a quote would take into its cell. Undefined until enough text has come. */
  function swallowedRows(start: number, closing: number, isLast: boolean): number | undefined {
    const staysInCell = closing !== -1 && closing < endOfCell(start);
    if (staysInCell || plainWidth < 2) return 0;
    return rowsInQuotes({ text, delimiter, width: plainWidth, recordStart, closing, isLast });
  }

  /** Undefined while the closing quote is still to come. */
  function readCell(start: number, cellLine: number, isLast: boolean): Piece<string> | undefined {
    openingQuote.lastIndex = start;
    if (!openingQuote.test(text)) return plainCell(start);

    const closing = closingQuote(text, openingQuote.lastIndex);
    const swallowed = swallowedRows(start, closing, isLast);
    // Many programs write TSV with no quoting, and a cell seldom holds a tab.
    if (swallowed && delimiter === '\t') return plainCell(start, QUOTE_AS_TEXT);
    if (closing === -1 || swallowed === undefined) {
      if (isLast) throw unclosedQuote(cellLine);
      if (closing === -1) checkCellSize(text.slice(start).replaceAll('""', '"').slice(1), cellLine);
      return undefined;
    }
    const inner = text.slice(openingQuote.lastIndex, closing);
    const lineBreaks = countLineBreaks(inner);
    const end = endOfCell(closing + 1);
    if (text.slice(closing + 1, end).trim() === '') {
      // Two lines of prose may have as many commas by chance.
      const doubt = swallowed > 2 ? ROWS_AS_CELL : undefined;
      return { value: inner.replaceAll('""', '"'), end, lineBreaks, isQuoted: true, doubt };
    }
    // Within a line this is `"Blue" Mauritius`. Across lines, the quote belongs to another cell.
    if (lineBreaks > 0) throw unclosedQuote(cellLine);
    return { value: text.slice(start, end), end, lineBreaks };
  }

  /** Undefined if the record may go on in the next chunk. */
  function readRecord(start: number, isLast: boolean): Piece<string[]> | undefined {
    const cells: string[] = [];
    let lineBreaks = 0;
    let end = start - 1;
    let isQuoted = false;
    let doubt: string | undefined;
    recordStart = start;
    do {
      const cell = readCell(end + 1, line + lineBreaks, isLast);
      if (!cell) return undefined;
      checkCellSize(cell.value, line + lineBreaks);
      if (cells.push(cell.value) > MOST_CELLS) throw tooManyColumns(`Line ${line}`);
      lineBreaks += cell.lineBreaks;
      end = cell.end;
      isQuoted ||= cell.isQuoted === true;
      doubt ??= cell.doubt;
    } while (text[end] === delimiter);

    if (!isLast && end + '\r\r\n'.length > text.length) return undefined;
    lineEnd.lastIndex = end;
    if (lineEnd.test(text)) end = lineEnd.lastIndex;
    return { value: cells, end, lineBreaks: lineBreaks + 1, isQuoted, doubt };
  }

  return function* split(chunk, isLast) {
    text += chunk;
    let position = 0;
    while (position < text.length) {
      const record = readRecord(position, isLast);
      if (!record) break;
      yield { row: line, cells: record.value, doubt: record.doubt };
      if (!record.isQuoted && record.value.length > 1) plainWidth = record.value.length;
      line += record.lineBreaks;
      position = record.end;
    }
    text = text.slice(position);
    if (text.length > LONGEST_RECORD) throw tooLarge(`The row on line ${line}`, LONGEST_RECORD);
  };
}

function countLineBreaks(text: string): number {
  // Most cells have no line break, and `includes` finds that out much faster than a pattern.
  if (!text.includes('\n') && !text.includes('\r')) return 0;
  return text.match(LINE_BREAK)?.length ?? 0;
}

/** The first quote that is not doubled, or -1. */
function closingQuote(text: string, from: number): number {
  let position = text.indexOf('"', from);
  while (position !== -1 && text[position + 1] === '"') position = text.indexOf('"', position + 2);
  return position;
}

function checkCellSize(cell: string, line: number): void {
  // A UTF-16 unit takes at most three bytes, so most cells need no measuring.
  if (cell.length * 3 <= LIMITS.csvCellBytes) return;
  if (Buffer.byteLength(cell) <= LIMITS.csvCellBytes) return;
  throw tooLarge(`A cell on line ${line}`, LIMITS.csvCellBytes);
}

function tooLarge(subject: string, limit: number): Problem {
  return new Problem(
    'too-large',
    `${subject} is larger than the limit of ${formatMegabytes(limit)}. ` +
      'It may open a quote that is never closed.',
  );
}

export function tooManyColumns(place: string): Problem {
  const limit = formatCount(LIMITS.csvColumns);
  return new Problem('too-large', `${place} has more than the limit of ${limit} columns.`);
}

function unclosedQuote(line: number): Problem {
  return new Problem(
    'invalid',
    `The quote that opens on line ${line} is never closed. Close it, or remove it.`,
  );
}
