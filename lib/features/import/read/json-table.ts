import { Problem } from '#lib/basics/errors/problem.ts';
import { freeName } from '#lib/basics/text/free-name.ts';
import { EACH_VALUE, findItems } from './find-json-items.ts';
import { isJsonObject, jsonCells } from './json-cells.ts';
import { jsonRecords } from './json-records.ts';
import { type Cell, cellText, type ReadContext, type Table, type TableRow } from './table.ts';
import type { TextFile } from './text-file.ts';

/** A CSV file may start with a bracket too, as in `[untitled],1902`. */
export function looksLikeJson(sample: string): boolean {
  // Comments are skipped, so that the JSON reader gets the file and reports them as the error.
  const start = sample.replace(/^(?:\s*(?:\/\/|#).*)+/, '');
  return /^\s*(?:\{\s*["}]|\{\s*\n|\[\s*(?:[{[\]"]|$))/.test(start);
}

/** The key that an item stands under is kept as a column, unless the item repeats it. */
function withKey(item: unknown, key: string | number | undefined): unknown {
  if (typeof key !== 'string' || !isJsonObject(item)) return item;
  if (jsonCells(item).some(([, cell]) => cellText(cell) === key)) return item;
  return {
    [freeName('id', new Set(Object.keys(item)), (number) => `key ${number}`)]: key,
    ...item,
  };
}

/** Reads JSON Lines, an array of objects, an object of them by id, or an object that holds either. */
export function openJsonTable(text: TextFile, context: ReadContext): Table {
  const path = findItems(text.sample, context);
  const positions = new Map<string, number>();

  function toRow(value: unknown, row: number): TableRow {
    if (!isJsonObject(value)) {
      throw new Problem('invalid', `Row ${row} is not a JSON object, as each item must be.`);
    }
    const cells: Cell[] = [];
    for (const [header, cell] of jsonCells(value)) {
      const position = positions.get(header) ?? positions.size;
      positions.set(header, position);
      cells[position] = cell;
    }
    return { row, cells: Array.from(cells, (cell: Cell | undefined) => cell ?? '') };
  }

  async function* batches(): AsyncGenerator<TableRow[]> {
    let count = 0;
    for await (const records of jsonRecords(text.chunks(), path)) {
      // An array is often all on one line, so its items are numbered by position instead of by
      // line.
      const rows = records.map(({ line, key, value }) =>
        toRow(withKey(value, key), path === EACH_VALUE ? line : ++count),
      );
      yield rows.filter(({ cells }) => cells.some((cell) => cell !== ''));
    }
  }

  return { headers: () => [...positions.keys()], batches };
}
