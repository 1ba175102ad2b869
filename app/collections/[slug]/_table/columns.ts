import {
  type ColumnDef,
  metaHelper,
  rowSortingFeature,
  tableFeatures,
} from '@tanstack/react-table';
import type { CustomFieldDefinition } from '#lib/collections/custom-field-definition.ts';
import { customKey, findCustomField, isCustomPath } from '#lib/custom/custom-path.ts';
import { isSortable } from '#lib/paging/sort.ts';
import { fieldLabel } from '#lib/projections/field-labels.ts';
import type { TableItem } from '#lib/projections/projections.ts';
import type { ShownColumn } from '#lib/views/columns.ts';
import { CELLS, type CellStyle, customCell } from './cells.tsx';

export const features = tableFeatures({ rowSortingFeature, columnMeta: metaHelper<CellStyle>() });

export type Features = typeof features;

export function defineColumn(
  { name, width }: ShownColumn,
  customFields: CustomFieldDefinition[],
): ColumnDef<Features, TableItem> {
  const style = isCustomPath(name)
    ? customCell(findCustomField(customFields, name) ?? { key: customKey(name), type: 'text' })
    : CELLS[name];
  return {
    id: name,
    // Only a column with an accessor can sort, though here the server does the sorting.
    accessorFn: (item) => item,
    enableSorting: isSortable(name),
    header: fieldLabel(name, customFields),
    meta: { ...style, width: width === undefined ? style.width : `${width}px` },
  };
}
