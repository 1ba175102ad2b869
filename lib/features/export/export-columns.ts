import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { NestedPath } from '#lib/fields/item/field-sources.ts';
import {
  customField,
  type Field,
  fieldLabel,
  getScalarField,
  shownField,
  valueOf,
} from '#lib/fields/item/find-field.ts';
import type { FieldName } from '#lib/fields/item/item-fields.ts';
import type { ChosenItem, FieldPath } from '#lib/fields/item/projections.ts';
import type { ExportCell } from '#lib/fields/types/field-type.ts';
import type { Selection } from './selection.ts';

/** A column of a CSV file or a sheet. */
export interface ExportColumn {
  /** The header by which the importer knows it. */
  name: string;
  /** The one that is written: its name, or its label. */
  header: string;
  cell: (item: ChosenItem) => ExportCell;
}

function fieldColumns({ name, label, type }: Field): ExportColumn[] {
  return (type.exportedAs ?? ['']).map((suffix) => ({
    name: name + suffix === 'price.currency' ? 'currency' : name + suffix,
    header: suffix === '.currency' ? `${label} currency` : label,
    cell(item) {
      const value = valueOf(item, name);
      return value === null ? null : type.exportCell(value, suffix);
    },
  }));
}

/** The column for a part of a field, such as `price.amount`. */
function partColumn(path: NestedPath): ExportColumn {
  const [name, part] = path.split('.') as [FieldName, string];
  function cell(item: ChosenItem): ExportCell {
    const value = (valueOf(item, name) as Record<string, string | number> | null)?.[part] ?? null;
    return part === 'amount' && typeof value === 'string' ? { decimal: value } : value;
  }
  return { name: path, header: `${fieldLabel(name, [])} ${part}`, cell };
}

const isPart = (path: FieldPath): path is NestedPath => path.includes('.');

export function exportColumns({
  fields,
  headers,
  customFields,
}: Pick<Selection, 'fields' | 'headers' | 'customFields'>): ExportColumn[] {
  const columns = fields.flatMap((path) => {
    if (path === 'custom') return customFields.map(customField).flatMap(fieldColumns);
    if (isCustomPath(path)) return fieldColumns(getScalarField(path, customFields));
    return isPart(path) ? partColumn(path) : fieldColumns(shownField(path, customFields));
  });
  // `fields=custom,custom.grade` names a column twice.
  const distinct = [...new Map(columns.map((column) => [column.name, column])).values()];
  return headers === 'labels'
    ? distinct
    : distinct.map((column) => ({ ...column, header: column.name }));
}
