import { Problem } from '#lib/basics/errors/problem.ts';
import { formatCount, formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import { counted, named } from '#lib/basics/text/wording.ts';
import { csvSplitter } from '#lib/features/import/read/csv-splitter.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import { withValues } from '#lib/fields/item/item-values.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { RowEdit } from '#lib/writes/editing/edit-cells.ts';
import type { CellColumn } from './use-cell-columns.ts';

/** The rows of cells that a spreadsheet put on the clipboard. */
export function splitBlock(text: string): string[][] {
  if (text.length > LIMITS.bodyBytes) {
    const limit = formatMegabytes(LIMITS.bodyBytes);
    throw new Problem('too-large', `The block is larger than the limit of ${limit}.`);
  }
  const block: string[][] = [];
  let size = 0;
  for (const { cells } of csvSplitter('\t')(text, true)) {
    block.push(cells);
    size += cells.length;
    if (size > LIMITS.pastedCells) {
      const limit = `the limit of ${formatCount(LIMITS.pastedCells)} cells`;
      throw new Problem('too-large', `The block has more than ${limit}. Import it as a file.`);
    }
  }
  return block;
}

/** The part of the table that starts at the current cell. */
export interface Target {
  rows: TableItem[];
  columns: CellColumn[];
  customFields: CustomFieldDefinition[];
}

function tooMany(noun: string, wanted: number, found: number): Problem {
  const room = `from this cell on the table has ${formatCount(found)}`;
  return new Problem('invalid', `The block has ${counted(wanted, noun)}, but ${room}.`);
}

/**
 * The edits that a block makes, cell for cell. No column is ever skipped, since that would shift
 * the values after it: one that cannot be edited takes only blanks.
 */
export function readBlock(block: string[][], { rows, columns, customFields }: Target): RowEdit[] {
  const width = Math.max(...block.map((cells) => cells.length));
  if (width > columns.length) throw tooMany('column', width, columns.length);
  if (block.length > rows.length) throw tooMany('row', block.length, rows.length);

  return rows.flatMap((seen, rowIndex) => {
    const changes = columns.flatMap(({ name, field }, columnIndex): ItemInput[] => {
      const text = block[rowIndex]?.[columnIndex];
      if (text === undefined || text === (field?.textOf(seen) ?? '')) return [];
      const value =
        field?.read(text, seen) ?? `${fieldLabel(name, customFields)} cannot be edited.`;
      if (typeof value !== 'string') return [value.values];
      const place = `Row ${formatCount(rowIndex + 1)}, column ${columnIndex + 1} of the block`;
      throw new Problem('invalid', `${place} (${named(text)}): ${value}`);
    });
    return changes.length === 0 ? [] : { seen, values: changes.reduce<ItemInput>(withValues, {}) };
  });
}
