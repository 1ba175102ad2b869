import {
  type ColumnDef,
  metaHelper,
  rowSortingFeature,
  tableFeatures,
} from '@tanstack/react-table';
import { shownField } from '#lib/fields/item/find-field.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { captionOf } from '#lib/reads/layouts/caption.ts';
import type { LaidOutCollection } from '#lib/reads/layouts/get-layout.ts';
import { isSortable } from '#lib/reads/paging/sort.ts';
import type { ShownColumn } from '#lib/reads/views/columns.ts';
import { placeOnCard } from './card-places.ts';
import { cellOf, type CellStyle, nameCell } from './cells.tsx';

export const features = tableFeatures({ rowSortingFeature, columnMeta: metaHelper<CellStyle>() });

export type Features = typeof features;

export function defineColumns(
  columns: ShownColumn[],
  { customFields, lengths }: LaidOutCollection,
): ColumnDef<Features, TableItem>[] {
  const caption = captionOf(columns, customFields);
  return columns.map(({ name, width }) => {
    const field = shownField(name, customFields);
    const style = name === 'name' ? nameCell(caption) : cellOf(field, lengths[name]);
    return {
      id: name,
      // Only a column with an accessor can sort, though here the server does the sorting.
      accessorFn: (item) => item,
      enableSorting: isSortable(name),
      header: field.label,
      meta: {
        ...style,
        width: width === undefined ? style.width : `${width}px`,
        card: placeOnCard(name, caption),
      },
    };
  });
}
