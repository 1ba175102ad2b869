import {
  type ColumnDef,
  metaHelper,
  rowSortingFeature,
  tableFeatures,
} from '@tanstack/react-table';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { shownField } from '#lib/fields/item/find-field.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { isSortable } from '#lib/reads/paging/sort.ts';
import type { ShownColumn } from '#lib/reads/views/columns.ts';
import { cellOf, type CellStyle } from './cells.tsx';

export const features = tableFeatures({ rowSortingFeature, columnMeta: metaHelper<CellStyle>() });

export type Features = typeof features;

export function defineColumn(
  { name, width }: ShownColumn,
  customFields: CustomFieldDefinition[],
): ColumnDef<Features, TableItem> {
  const field = shownField(name, customFields);
  const style = cellOf(field);
  return {
    id: name,
    // Only a column with an accessor can sort, though here the server does the sorting.
    accessorFn: (item) => item,
    enableSorting: isSortable(name),
    header: field.label,
    meta: { ...style, width: width === undefined ? style.width : `${width}px` },
  };
}
