import type { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { type ItemDraft, itemDraft } from '#lib/fields/item/item-draft.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { Typed } from '#lib/fields/types/field-type.ts';
import type { ColumnName } from '#lib/reads/views/columns.ts';
import { type FormField, formFieldFor } from '../_edit/form-fields.ts';
import { CELL_TEXTS } from './cell-texts.ts';

export interface CellValue {
  typed: Typed;
  values: ItemInput;
}

/** How a column's cells are edited: through the form's field, as one text. */
export interface CellField {
  column: ColumnName;
  form: FormField;
  textOf: (row: TableItem) => string;
  hint: (text: string, row: TableItem) => string;
  /** Gives what to store, or a sentence that says what is wrong. */
  read: (text: string, row: TableItem) => CellValue | string;
}

/** A row has only the fields of the shown columns, which is all that their form fields look at. */
export function asDraft(row: TableItem): ItemDraft {
  return itemDraft({ name: '', ...row } as ItemDraft);
}

function findFault(schema: z.ZodType<ItemInput>, values: ItemInput): string | undefined {
  try {
    checkInput(schema, values);
    return undefined;
  } catch (error) {
    if (error instanceof Problem) return Object.values(error.fields)[0];
    throw error;
  }
}

/** Undefined for a column that cannot be edited. With `schema`, a fault is known before any save. */
export function cellField(
  column: ColumnName,
  fields: FormField[],
  schema: z.ZodType<ItemInput>,
): CellField | undefined {
  const form = formFieldFor(column, fields);
  if (form === undefined) return undefined;
  const texts = CELL_TEXTS[form.control];
  const typedFor = (text: string, row: TableItem): Typed | string =>
    texts.read(text, form.show(asDraft(row)), form.choices ?? []);
  const refusal = (fault: string): string => `${form.label} ${fault}.`;
  return {
    column,
    form,
    textOf: (row) => texts.write(form.show(asDraft(row))),
    hint(text, row) {
      const typed = typedFor(text, row);
      return typeof typed === 'string' ? '' : (texts.hint?.(typed) ?? '');
    },
    read(text, row) {
      const typed = typedFor(text, row);
      if (typeof typed === 'string') return refusal(typed);
      const values = form.read(typed);
      if (typeof values === 'string') return refusal(values);
      const fault = findFault(schema, values);
      return fault === undefined ? { typed, values } : refusal(fault);
    },
  };
}
