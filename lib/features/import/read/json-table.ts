import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { isJsonObject, jsonCells } from './json-cells.ts';
import { jsonParser, jsonRecords } from './json-records.ts';
import type { Cell, ReadContext, Table, TableRow } from './table.ts';
import type { TextFile } from './text-file.ts';

const EACH_VALUE = '$';

/** A CSV file may start with a bracket too, as in `[untitled],1902`. */
export function looksLikeJson(sample: string): boolean {
  // Comments are skipped, so that the JSON reader gets the file and reports them as the error.
  const start = sample.replace(/^(?:\s*(?:\/\/|#).*)+/, '');
  return /^\s*(?:\{\s*["}]|\{\s*\n|\[\s*(?:[{[\]"]|$))/.test(start);
}

/** Reads JSON Lines, an array of objects, or an object that holds such an array. */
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
      const rows = records.map(({ line, value }) =>
        toRow(value, path === EACH_VALUE ? line : ++count),
      );
      yield rows.filter(({ cells }) => cells.some((cell) => cell !== ''));
    }
  }

  return { headers: () => [...positions.keys()], batches };
}

function findItems(sample: string, { isHeader, warn }: ReadContext): string {
  if (sample.trimStart().startsWith('[')) return '$.*';

  let topLevelValues = 0;
  const sizes = new Map<string, number>();
  const parser = jsonParser({}, ({ value, parent, stack }) => {
    if (stack.length === 0) topLevelValues += 1;
    const keys = stack.slice(1).map(({ key }) => key);
    const isInList = Array.isArray(parent) && keys.every((key) => typeof key === 'string');
    if (!isInList || !isJsonObject(value) || !Object.keys(value).some(isHeader)) return;
    // A list under `images` or `tags` belongs to an item, and is not the list of items.
    // `data` is the usual wrapper, though it is also the header for a date in three languages.
    if (!keys.some((key) => key !== 'data' && isHeader(key)))
      sizes.set(keys.join('.'), parent.length);
  });
  try {
    parser.write(sample);
  } catch {
    // Ignored here: the full pass hits the same error, and reports its line.
  }

  const [longest] = [...sizes].toSorted(([, a], [, b]) => b - a);
  if (longest === undefined || topLevelValues > 1) return EACH_VALUE;
  warn({ message: `The items are read from ${quoted(longest[0])}, and nothing outside it is.` });
  return `$.${longest[0]}.*`;
}
