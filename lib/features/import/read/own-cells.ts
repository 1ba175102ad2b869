import { splitList } from '#lib/basics/text/split-list.ts';
import { isCustomField } from '../import-field.ts';
import { listCell, moneyCell } from './json-cells.ts';
import { type Cell, cellText, type Table, type TableRow, type Warn } from './table.ts';

const LIST_SUFFIX = '[]';

function isList(header: string): boolean {
  return header.endsWith(LIST_SUFFIX) && isCustomField(header.slice(0, -LIST_SUFFIX.length));
}

/** Pairs the position of each column of amounts with that of its currencies. */
function moneyColumns(headers: string[]): [amount: number, currency: number][] {
  return headers.flatMap((header, index) => {
    const currency = isCustomField(header) ? headers.indexOf(`${header}.currency`) : -1;
    return currency === -1 ? [] : [[index, currency]];
  });
}

function amountOf(cell: Cell | undefined): string {
  return typeof cell === 'object' && cell.kind === 'number' ? cell.value : cellText(cell).trim();
}

function joinCells(rows: TableRow[], headers: string[]): TableRow[] {
  const lists = headers.flatMap((header, index) => (isList(header) ? index : []));
  const amounts = moneyColumns(headers);
  if (lists.length + amounts.length === 0) return rows;

  return rows.map((row) => {
    const cells = Array.from(
      { length: Math.max(headers.length, row.cells.length) },
      (_, at) => row.cells[at] ?? '',
    );
    for (const index of lists) cells[index] = listCell(splitList(cellText(cells[index]), '|'));
    for (const [amount, currency] of amounts) {
      cells[amount] = moneyCell(amountOf(cells[amount]), cellText(cells[currency]).trim());
      cells[currency] = '';
    }
    return { ...row, cells };
  });
}

/**
 * An export spells a list as `custom.KEY[]`, and money as `custom.KEY` with `custom.KEY.currency`.
 * This gives each the one column and the cells that it has in JSON.
 */
export function withOwnCells(table: Table): Table {
  function headers(): string[] {
    const written = table.headers();
    const currencies = moneyColumns(written).map(([, currency]) => currency);
    return written.map((header, index) => {
      if (currencies.includes(index)) return '';
      return isList(header) ? header.slice(0, -LIST_SUFFIX.length) : header;
    });
  }
  async function* batches(warn: Warn): AsyncGenerator<TableRow[]> {
    for await (const rows of table.batches(warn)) yield joinCells(rows, table.headers());
  }
  return { ...table, headers, batches };
}
