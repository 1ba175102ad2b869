import { useMemo } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { itemInputSchema } from '#lib/fields/item/item-input.ts';
import type { ColumnName } from '#lib/reads/views/columns.ts';
import { formFields } from '../_edit/form-fields.ts';
import { useCollection } from '../_state/collection.tsx';
import { useView } from '../_state/use-view.ts';
import { type CellField, cellField } from './cell-fields.ts';

export interface CellColumn {
  name: ColumnName;
  /** Undefined if it cannot be edited. */
  field: CellField | undefined;
}

/** The shown columns, from left to right. */
export function useCellColumns(): CellColumn[] {
  const collection = useCollection();
  const { decimalMark } = useFormats();
  const { columns } = useView().shown;
  const [fields, schema] = useMemo(
    () => [formFields(collection, decimalMark), itemInputSchema(collection)],
    [collection, decimalMark],
  );
  return columns.map(({ name }) => ({ name, field: cellField(name, fields, schema) }));
}
