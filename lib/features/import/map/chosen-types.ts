import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { customFieldKey } from '#lib/fields/custom/custom-field-definition.ts';
import { customKey } from '#lib/fields/custom/custom-path.ts';
import type { CustomFieldType } from '#lib/fields/types/custom-types.ts';
import { type ImportField, isCustomField } from '../import-field.ts';
import type { ImportOptions } from '../import-options.ts';
import type { Column } from '../values/profile-table.ts';
import { listHeaders } from './chosen-columns.ts';

type Chosen = Map<Column, ImportField | null>;

/** A header or a field, less the `custom.` that it may start with. */
export function bareName(name: string): string {
  return isCustomField(name) ? customKey(name) : name;
}

function findTyped(name: string, columns: Column[], chosen: Chosen): Column | undefined {
  const hasKey = (other: string): boolean =>
    customFieldKey(bareName(other)) === customFieldKey(bareName(name));
  const mapped = [...chosen].flatMap(([column, field]) =>
    field && isCustomField(field) ? [{ column, name: bareName(field) }] : [],
  );
  const named = [...mapped, ...columns.map((column) => ({ column, name: column.header }))];
  // "Paid (€)" and "Paid ($)" have the same key, so a name's own spelling comes first.
  return (named.find((each) => each.name === name) ?? named.find((each) => hasKey(each.name)))
    ?.column;
}

/** What the user has decided with `--type`. Such a column is always a custom field. */
export function chosenTypes(
  columns: Column[],
  chosen: Chosen,
  { type: types = {} }: ImportOptions,
): Map<Column, CustomFieldType> {
  const typed = new Map<Column, CustomFieldType>();
  for (const [name, type] of Object.entries(types)) {
    const column = findTyped(name, columns, chosen);
    if (column === undefined) {
      throw new Problem(
        'malformed',
        `--type names ${quoted(name)}, but the file has ${listHeaders(columns)}.`,
      );
    }
    const field = chosen.get(column);
    const subject = `the column ${quoted(column.header)}`;
    if (field === null) throw new Problem('malformed', `--type and --skip both name ${subject}.`);
    if (field !== undefined && !isCustomField(field)) {
      throw new Problem(
        'malformed',
        `--type is for custom fields, and ${subject} is read as ${field}.`,
      );
    }
    if (typed.has(column)) throw new Problem('malformed', `--type names ${subject} twice.`);
    typed.set(column, type);
  }
  return typed;
}
