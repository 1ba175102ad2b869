import { Problem } from '#lib/basics/errors/problem.ts';
import { csvSplitter } from './csv-splitter.ts';
import { countKnownHeaders, findHeader, LAYOUT_ROWS } from './find-header.ts';
import { filledTexts, type ReadContext, type TableRow } from './table.ts';

const DELIMITERS = [',', ';', '\t', '|'];

/** The delimiter that gives the most known headers and, after that, the most even rows. */
export function detectDelimiter(sample: string, isHeader: ReadContext['isHeader']): string {
  const scores = DELIMITERS.map((delimiter) => tableScore(sampleRows(sample, delimiter), isHeader));
  return DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}

function sampleRows(sample: string, delimiter: string): TableRow[] {
  const rows: TableRow[] = [];
  try {
    for (const row of csvSplitter(delimiter)(sample, true)) {
      if (filledTexts(row).length > 0 && rows.push(row) === LAYOUT_ROWS) break;
    }
  } catch (error) {
    // The sample may end inside a quoted cell, and a wrong delimiter misplaces quotes.
    if (!(error instanceof Problem)) throw error;
  }
  return rows;
}

function tableScore(rows: TableRow[], isHeader: ReadContext['isHeader']): number {
  const header = findHeader(rows, isHeader);
  if (!header) return 0;
  const width = header.cells.length;
  const known = countKnownHeaders(header, isHeader);
  // Under a delimiter that never occurs, any file is one perfectly even column.
  if (width === 1 && known === 0) return 0;

  const table = rows.slice(rows.indexOf(header));
  const evenShare = table.filter(({ cells }) => cells.length === width).length / table.length;
  return known + evenShare + Math.min(width, 50) / 1000;
}
