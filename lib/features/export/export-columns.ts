import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { NestedPath } from '#lib/fields/item/field-sources.ts';
import {
  customField,
  type Field,
  getScalarField,
  shownField,
  valueOf,
} from '#lib/fields/item/find-field.ts';
import type { FieldName } from '#lib/fields/item/item-fields.ts';
import type { ChosenItem, FieldPath, Projection } from '#lib/fields/item/projections.ts';
import type { ExportCell } from '#lib/fields/types/field-type.ts';

/** A column of a CSV file or a sheet, under the header by which the importer knows it. */
export interface ExportColumn {
  header: string;
  cell: (item: ChosenItem) => ExportCell;
}

function fieldColumns({ name, type }: Field): ExportColumn[] {
  return (type.exportedAs ?? ['']).map((suffix) => ({
    header: name + suffix === 'price.currency' ? 'currency' : name + suffix,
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
  return { header: path, cell };
}

const isPart = (path: FieldPath): path is NestedPath => path.includes('.');

export function exportColumns(
  fields: Projection,
  customFields: CustomFieldDefinition[],
): ExportColumn[] {
  const columns = fields.flatMap((path) => {
    if (path === 'custom') return customFields.map(customField).flatMap(fieldColumns);
    if (isCustomPath(path)) return fieldColumns(getScalarField(path, customFields));
    return isPart(path) ? partColumn(path) : fieldColumns(shownField(path, customFields));
  });
  // `fields=custom,custom.grade` names a column twice.
  return [...new Map(columns.map((column) => [column.header, column])).values()];
}
