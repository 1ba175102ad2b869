import { readCurrency } from '#lib/basics/money/read-currency.ts';
import { cellText, filledTexts, type TableRow } from './table.ts';

export interface Header {
  texts: string[];
  firstRow: number;
  lastRow: number;
}

const UNIT = /^(?:[mck]?m|[mk]?g|in|oz|lbs?|ct|ml|pcs|%|°c|[ymd]{2,4}(?:[-./][ymd]{2,4})*)$/;
const BRACKETED = /^[([](\D{1,15})[)\]]$/;

/** Joins a header with its continuation rows: merged cells of a sheet, or a row of units. */
export function completeHeader(first: TableRow, rowsBelow: TableRow[]): Header {
  const texts = first.cells.map(cellText);
  let lastRow = first.row;

  for (const row of rowsBelow) {
    const isUnits = row.row === lastRow + 1 && isUnitsRow(row);
    if (!isUnits && (row.mergedFrom ?? Infinity) > lastRow) break;
    lastRow = row.row;
    for (const [index, text] of row.cells.map(cellText).entries()) {
      const above = texts[index] ?? '';
      const addition = isUnits ? bracketedUnit(text) : text;
      texts[index] = above.includes(addition) ? above : `${above} ${addition}`.trim();
    }
  }
  return { texts, firstRow: first.row, lastRow };
}

function isUnitsRow(row: TableRow): boolean {
  const units = filledTexts(row).filter((text) => text !== '-');
  // With text in its first cell, the row could be an item called "M" or "Euro".
  const [first = ''] = row.cells;
  return (first === '' || first === '-') && units.length > 0 && units.every(isUnit);
}

function isUnit(text: string): boolean {
  const bare = text.replace(BRACKETED, '$1');
  return UNIT.test(bare.toLowerCase()) || readCurrency(bare) !== undefined;
}

function bracketedUnit(text: string): string {
  return text === '' || text === '-' ? '' : `(${text.replace(BRACKETED, '$1')})`;
}
