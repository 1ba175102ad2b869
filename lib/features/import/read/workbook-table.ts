import { readFile } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import { read, type WorkBook, type WorkSheet } from '@e965/xlsx';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { withCellNotes } from './cell-notes.ts';
import { countKnownHeaders, findHeader, LAYOUT_ROWS } from './find-header.ts';
import { gridTable } from './grid-table.ts';
import { otherFormat } from './other-formats.ts';
import { dateSettings } from './sheet-cell.ts';
import { sheetRows, uncalculatedRow } from './sheet-rows.ts';
import { filledTexts, type ReadContext, type Table, type TableRow } from './table.ts';
import { checkUnpackedSize } from './unpacked-size.ts';

interface Sheet {
  name: string;
  isHidden: boolean;
  source: WorkSheet;
  rows: TableRow[];
  uncalculatedRow: number | undefined;
}

const BATCH_ROWS = 500;

export async function openWorkbookTable(
  file: string,
  { isZipped }: { isZipped: boolean },
  context: ReadContext,
): Promise<Table> {
  const { options, signal, warn } = context;
  const sheets = toSheets(await readWorkbook(file, isZipped, signal));
  context.onSheets?.(sheets.map(({ name }) => name));
  const { source, rows, uncalculatedRow } =
    options.sheet === undefined
      ? likeliestSheet(sheets, context)
      : namedSheet(sheets, options.sheet);

  if (uncalculatedRow !== undefined) {
    warn({
      row: uncalculatedRow,
      message:
        'Formulas from here on have no saved result, and are read as blank. ' +
        'Open the workbook in a spreadsheet program and save it again.',
    });
  }

  async function* grid(): AsyncGenerator<TableRow[]> {
    for (let start = 0; start < rows.length; start += BATCH_ROWS) {
      // Yields to the event loop, which reading rows from memory would otherwise block.
      await setImmediate();
      signal?.throwIfAborted();
      yield rows.slice(start, start + BATCH_ROWS);
    }
  }
  return withCellNotes(await gridTable(grid, context), source);
}

async function readWorkbook(
  file: string,
  isZipped: boolean,
  signal: AbortSignal | undefined,
): Promise<WorkBook> {
  try {
    if (isZipped) await checkUnpackedSize(file, signal);
    return read(await readFile(file, { signal }), {
      dense: true,
      cellNF: true,
      cellHTML: false,
      sheetStubs: true,
      // The default date format follows the reader's locale, so no one spelling of it is right.
      dateNF: 'yyyy-mm-dd',
    });
  } catch (cause) {
    signal?.throwIfAborted();
    if (cause instanceof Problem) throw cause;
    const other = await otherFormat(file);
    if (other) throw other;
    const message = `The file cannot be read as a workbook: ${errorMessage(cause)}`;
    throw new Problem('invalid', message, { cause });
  }
}

function toSheets(workbook: WorkBook): Sheet[] {
  const { SheetNames, Sheets, Workbook } = workbook;
  return SheetNames.map((name, index) => {
    const sheet = Sheets[name] ?? {};
    return {
      name,
      isHidden: Boolean(Workbook?.Sheets?.[index]?.Hidden),
      source: sheet,
      rows: sheetRows(sheet, dateSettings(workbook)),
      uncalculatedRow: uncalculatedRow(sheet),
    };
  });
}

function namedSheet(sheets: Sheet[], wanted: string): Sheet {
  const byName = sheets.find(({ name }) => name.toLowerCase() === wanted.toLowerCase());
  const sheet = byName ?? sheets[Number(wanted) - 1];
  if (sheet) return sheet;
  throw new Problem(
    'malformed',
    `--sheet ${quoted(wanted)} is not in the workbook, which has ${listNames(sheets)}.`,
  );
}

/** The first visible sheet that looks like a list of items, and so not a cover or a legend. */
function likeliestSheet(sheets: Sheet[], { isHeader, warn }: ReadContext): Sheet {
  const isFilled = (row: TableRow): boolean => filledTexts(row).length > 0;
  const filled = sheets.filter(({ rows }) => rows.some(isFilled));
  const visible = filled.filter(({ isHidden }) => !isHidden);

  function knownHeaders({ rows }: Sheet): number {
    const header = findHeader(rows.slice(0, LAYOUT_ROWS).filter(isFilled), isHeader);
    return header ? countKnownHeaders(header, isHeader) : 0;
  }

  const sheet =
    visible.find((candidate) => knownHeaders(candidate) > 1) ??
    visible.find((candidate) => knownHeaders(candidate) > 0) ??
    visible[0] ??
    filled[0];
  if (!sheet) throw new Problem('invalid', 'The workbook is empty.');

  const others = filled.filter((other) => other !== sheet);
  if (others.length > 0) {
    const message = `Only the sheet ${quoted(sheet.name)} is read. Use --sheet for ${listNames(others)}.`;
    warn({ message });
  }
  return sheet;
}

function listNames(sheets: Sheet[]): string {
  return sheets.map(({ name }) => quoted(name)).join(', ');
}
