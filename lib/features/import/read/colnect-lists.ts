import { foldHeader, matchHeader } from '../map/match-header.ts';
import { withAddedColumns } from './added-columns.ts';
import { firstRows } from './grid-table.ts';
import { type Cell, cellText, type Table, type TableRow } from './table.ts';

// Colnect keeps an item on several lists, such as `Collection,Swap`, and writes its quantity,
// condition and notes with one pair of brackets for each: `[1],[2]`.

const BRACKETS = /^\[(?!["'{[])(?:[^\]]|\], ?\[)*\]$/;
const COUNTS = /^(?:\d+|\[\d*\](?:, ?\[\d*\])*)$/;
const LIST_HEADER = /^(?:list[aes]?|lijst|список)$/;
const COLLECTION = /^(?:col+e[cçz]|sammlung|verzameling|kolekcja|коллекция)/i;

/** The positions of the columns in brackets, if the file has Colnect's layout. */
function bracketedColumns(headers: string[], rows: TableRow[], hasLists: boolean): number[] {
  const columns = headers.map((header, index) => ({
    index,
    field: matchHeader(header)?.field,
    texts: rows.map(({ cells }) => cellText(cells[index])).filter((text) => text !== ''),
  }));
  // Catalogues put a title or a year in brackets when the item itself does not give it.
  const bracketed = columns.filter(({ field, texts }) => {
    const inBrackets = texts.filter((text) => BRACKETS.test(text));
    if (field === 'name' || field === 'year' || inBrackets.length === 0) return false;
    return (
      inBrackets.length === texts.length || inBrackets.some((text) => /^\[\]$|\],\[/.test(text))
    );
  });
  const isColnect = bracketed.some(({ field, texts }) =>
    field === 'quantity'
      ? texts.every((text) => COUNTS.test(text))
      : hasLists && texts.includes('[]'),
  );
  return isColnect ? bracketed.map(({ index }) => index) : [];
}

/** Gives each bracketed column its value on the list "Collection", and keeps the rest in one more. */
export async function withoutColnectLists(table: Table): Promise<Table> {
  const headers = table.headers();
  const listColumn = headers.findIndex((header) => LIST_HEADER.test(foldHeader(header)));
  const columns = bracketedColumns(
    headers,
    await firstRows(table.batches(() => undefined)),
    listColumn !== -1,
  );
  if (columns.length === 0) return table;

  function split(row: TableRow): { cells: Cell[]; added: Cell[] } {
    const cells = [...row.cells];
    const lists = cellText(cells[listColumn])
      .split(',')
      .map((name) => name.trim());
    const main = Math.max(
      0,
      lists.findIndex((name) => COLLECTION.test(name)),
    );
    const others: string[][] = [];
    for (const index of columns.filter((each) => BRACKETS.test(cellText(cells[each])))) {
      const values = cellText(cells[index])
        .slice(1, -1)
        .split(/\], ?\[/);
      const own = values.length === 1 ? 0 : main;
      cells[index] = values[own] ?? '';
      for (const [place, value] of values.entries()) {
        if (place !== own && value !== '')
          (others[place] ??= []).push(`${headers[index] ?? ''} ${value}`);
      }
    }
    const nameOf = (place: number): string => (lists[place] ?? '') || `List ${place + 1}`;
    const described = others.flatMap((values, place) => `${nameOf(place)}: ${values.join(', ')}`);
    return { cells, added: [described.join('\n')] };
  }
  return withAddedColumns(table, { start: headers.length, headers: ['Other lists'], split });
}
