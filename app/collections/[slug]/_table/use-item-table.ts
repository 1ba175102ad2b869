import { functionalUpdate, type ReactTable, useTable } from '@tanstack/react-table';
import { useMemo } from 'react';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { RELEVANCE, type SortStep } from '#lib/reads/paging/sort.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';
import { defineColumns, features, type Features } from './columns.ts';

/** The table's model. The server sorts, so a click on a header only changes the address. */
export function useItemTable(items: TableItem[]): ReactTable<Features, TableItem> {
  const { shown, change } = useView();
  const collection = useCollection();
  const columns = useMemo(
    () => defineColumns(shown.columns, collection),
    [shown.columns, collection],
  );
  const sorting = useMemo(
    () =>
      shown.sort
        .filter(({ field }) => field !== RELEVANCE)
        .map(({ field, descending }) => ({ id: field, desc: descending })),
    [shown.sort],
  );
  return useTable({
    features,
    columns,
    data: items,
    getRowId: (item) => String(item.id),
    state: { sorting },
    manualSorting: true,
    enableSortingRemoval: false,
    sortDescFirst: false,
    onSortingChange(update) {
      const steps = functionalUpdate(update, sorting);
      change({
        sort: steps.map(({ id, desc }) => ({ field: id as SortStep['field'], descending: desc })),
      });
    },
  });
}
