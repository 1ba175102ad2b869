import { filledTexts, type ReadContext, type TableRow } from './table.ts';

/** How many rows are looked at to find the layout of a file. */
export const LAYOUT_ROWS = 100;

const MOST_TITLE_ROWS = 30;

/** Finds the header among the first rows that are not empty, below any titles. */
export function findHeader(
  rows: TableRow[],
  isHeader: ReadContext['isHeader'],
): TableRow | undefined {
  const candidates = rows.slice(0, MOST_TITLE_ROWS);
  const widths = rows.map((row) => filledTexts(row).length).toSorted((a, b) => a - b);
  const usualWidth = widths[Math.floor(widths.length * 0.75)] ?? 0;
  const firstWide = candidates.find((row) => filledTexts(row).length > usualWidth / 2) ?? rows[0];

  const known = candidates.map((row) => countKnownHeaders(row, isHeader));
  const mostKnown = Math.max(0, ...known);
  const position = known.indexOf(mostKnown);
  const bestKnown = candidates[position];
  if (!firstWide || !bestKnown || mostKnown === 0) return firstWide;
  if (mostKnown > 1) return bestKnown;

  // One known word could be chance, so the layout has to agree.
  if (countKnownHeaders(firstWide, isHeader) > 0) return firstWide;
  if (bestKnown.row < firstWide.row) return holdsNumber(firstWide) ? bestKnown : firstWide;
  const followsGap = candidates[position - 1]?.row !== bestKnown.row - 1;
  return followsGap && !holdsNumber(bestKnown) ? bestKnown : firstWide;
}

export function countKnownHeaders(row: TableRow, isHeader: ReadContext['isHeader']): number {
  return new Set(filledTexts(row).filter(isHeader)).size;
}

function holdsNumber(row: TableRow): boolean {
  return filledTexts(row).some((text) => /^[\d.,]+$/.test(text));
}
