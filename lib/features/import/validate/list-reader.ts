import { quoted } from '#lib/basics/errors/problem.ts';
import { likeliestSeparator, splitValues } from '#lib/basics/text/split-list.ts';
import { distinctTerms } from '#lib/basics/text/term-spelling.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { NO_SEPARATOR } from '../import-options.ts';
import type { Cell } from '../read/table.ts';
import type { TypedColumn, TypeReader } from './field-reader.ts';

function findSeparator({ field, column, context }: TypedColumn): string {
  const separator = likeliestSeparator(column.profile.separators);
  // A new field is a list because that was asked for, or its values show it.
  const isExisting = context.collection?.customFields.some(
    ({ key }) => customPath(key) === field.name,
  );
  if (separator === ',' && isExisting) {
    const split = `Column ${quoted(column.header)} is split at its commas.`;
    context.warn({
      message: `${split} To keep each cell whole, use --list-separator ${NO_SEPARATOR}.`,
    });
  }
  return separator;
}

function splitCell(cell: Cell, separator: string): string[] {
  if (typeof cell === 'object') return cell.kind === 'list' ? cell.values : [cell.text];
  return separator === NO_SEPARATOR ? [cell] : splitValues(cell, separator);
}

export function listReader(source: TypedColumn): TypeReader {
  const separator = source.context.options.listSeparator ?? findSeparator(source);
  function read(cell: Cell): string[] | null {
    const values = distinctTerms(splitCell(cell, separator));
    return values.length === 0 ? null : values;
  }
  return { read, readsEveryCell: true };
}
