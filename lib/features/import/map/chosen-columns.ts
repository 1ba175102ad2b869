import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import {
  type ImportField,
  isCustomField,
  isStandardField,
  STANDARD_FIELDS,
  takesSeveralColumns,
} from '../import-field.ts';
import type { ImportOptions } from '../import-options.ts';
import type { Column } from '../values/profile-table.ts';
import { foldHeader } from './match-header.ts';

const MOST_LISTED = 30;

/** What the user has decided with `--map` and `--skip`. Null is a skipped column. */
export function chosenColumns(
  columns: Column[],
  { map = {}, skip = [] }: ImportOptions,
): Map<Column, ImportField | null> {
  const chosen = new Map<Column, ImportField | null>();
  for (const name of skip) chosen.set(findColumn(columns, name, '--skip'), null);

  for (const [fieldName, given] of Object.entries(map)) {
    const field = toField(fieldName);
    const names = [given].flat();
    if (names.length > 1 && !takesSeveralColumns(field)) {
      throw new Problem('malformed', `--map gives ${field} more than one column.`);
    }
    for (const name of names) {
      const column = findColumn(
        columns,
        name,
        field === 'id' && name === 'id' ? '--key id' : '--map',
      );
      if (chosen.get(column) === null) {
        throw new Problem('malformed', `--map and --skip both name the column ${quoted(name)}.`);
      }
      // A column may serve two fields, as a catalogue number that is the name too.
      chosen.set(chosen.has(column) ? { ...column } : column, field);
    }
  }
  return chosen;
}

export function listHeaders(columns: Column[]): string {
  const headers = columns.slice(0, MOST_LISTED).map(({ header }) => quoted(header));
  return headers.join(', ') + (columns.length > MOST_LISTED ? ', …' : '');
}

function toField(name: string): ImportField {
  if (name === 'id' || isStandardField(name) || isCustomField(name)) return name;
  throw new Problem(
    'malformed',
    `--map names no field with ${quoted(name)}. ` +
      `The fields are ${STANDARD_FIELDS.join(', ')}, id and custom.KEY.`,
  );
}

function findColumn(columns: Column[], name: string, option: string): Column {
  const folded = foldHeader(name);
  const column =
    columns.find(({ header }) => header === name) ??
    columns.find(({ header }) => folded !== '' && foldHeader(header) === folded) ??
    columns.find(({ index }) => String(index + 1) === name);
  if (column) return column;
  throw new Problem(
    'malformed',
    `${option} names the column ${quoted(name)}, but the file has ${listHeaders(columns)}.`,
  );
}
