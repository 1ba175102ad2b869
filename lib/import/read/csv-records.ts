import { finished } from 'node:stream/promises';
import { type Options, Parser } from 'csv-parse';
import { formatMegabytes, LIMITS } from '#lib/config/limits.ts';
import { errorCode } from '#lib/errors/error-code.ts';
import { Problem } from '#lib/errors/problem.ts';

export interface CsvRecord {
  /** The line on which the record starts. */
  row: number;
  cells: string[];
}

/** Keeps memory bounded when a record never ends, as after a quote that is never closed. */
const LONGEST_RECORD = 32 * LIMITS.csvCellBytes;

export function csvOptions(delimiter: string): Options {
  return {
    delimiter,
    // The first is what a Windows program writes when it converts line ends twice.
    record_delimiter: ['\r\r\n', '\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
  };
}

/** Splits decoded text into records, one batch for each chunk. */
export async function* csvRecords(
  chunks: AsyncIterable<string> | Iterable<string>,
  delimiter: string,
): AsyncGenerator<CsvRecord[]> {
  const parser = new Parser({ ...csvOptions(delimiter), raw: true });
  const parsed: { record: string[]; raw: string }[] = [];
  parser.on('data', (record: (typeof parsed)[number]) => parsed.push(record));
  let line = 1;
  let unfinishedLength = 0;

  function takeRecords(): CsvRecord[] {
    return parsed.splice(0).map(({ record, raw }) => {
      const row = line;
      for (const cell of record) line += checkCell(cell, raw, line);
      line += 1;
      return { row, cells: record.map((cell) => unquotePadded(cell, raw)) };
    });
  }

  const outcome = finished(parser).catch((error: unknown) => error);
  try {
    for await (const chunk of chunks) {
      await new Promise((resolve) => parser.write(chunk, resolve));
      unfinishedLength = parsed.length > 0 ? 0 : unfinishedLength + chunk.length;
      if (unfinishedLength > LONGEST_RECORD) throw endlessRecord(line);
      yield takeRecords();
    }
    parser.end();
    const error = await outcome;
    const last = takeRecords();
    if (errorCode(error) === 'CSV_QUOTE_NOT_CLOSED') throw unclosedQuote(line);
    if (error instanceof Error) throw error;
    yield last;
  } finally {
    parser.destroy();
  }
}

/** Returns the number of line breaks in the cell. */
function checkCell(cell: string, raw: string, line: number): number {
  // A UTF-16 unit takes at most three bytes, so most cells need no measuring.
  if (cell.length * 3 > LIMITS.csvCellBytes && Buffer.byteLength(cell) > LIMITS.csvCellBytes) {
    const limit = formatMegabytes(LIMITS.csvCellBytes);
    throw new Problem('too-large', `A cell on line ${line} is larger than the limit of ${limit}.`);
  }
  const lineBreaks = cell.match(/\r*\n|\r/g)?.length ?? 0;
  // A stray quote runs on to the next quote in the file, and would swallow the rows between.
  if (lineBreaks > 0 && isMisquoted(cell, raw) && !PADDED.test(cell)) throw unclosedQuote(line);
  return lineBreaks;
}

/** The parser gives a cell back with its quotes if anything follows the closing one. */
function isMisquoted(cell: string, raw: string): boolean {
  return cell.startsWith('"') && !raw.includes(`"${cell.replaceAll('"', '""')}"`);
}

const PADDED = /^"(.*)"[ \t]+$/s;

function unquotePadded(cell: string, raw: string): string {
  return isMisquoted(cell, raw) ? cell.replace(PADDED, '$1') : cell;
}

function unclosedQuote(line: number): Problem {
  return new Problem(
    'invalid',
    `The quote that opens on line ${line} is never closed. Close it, or remove it.`,
  );
}

function endlessRecord(line: number): Problem {
  return new Problem(
    'too-large',
    `The row on line ${line} is larger than the limit of ${formatMegabytes(LONGEST_RECORD)}. ` +
      'It may open a quote that is never closed.',
  );
}
