import { useEffect, useState } from 'react';
import { Problem } from '#lib/basics/errors/problem.ts';
import { itemDraft } from '#lib/fields/item/item-draft.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import type { DetailItem } from '#lib/fields/item/projections.ts';
import type { Typed } from '#lib/fields/types/field-type.ts';
import { type Edits, keepForm, readKeptForm } from '../_state/kept-form.ts';
import type { Pane } from '../_state/use-pane.ts';
import { type Edit, readEdits, realEdits } from './form-edits.ts';
import type { FormField } from './form-fields.ts';
import { useFormFields } from './use-form-fields.ts';

export interface ItemForm {
  fields: FormField[];
  typedIn: (field: FormField) => Typed;
  type: (field: FormField, typed: Typed) => void;
  edits: Edit[];
  /** Why the last `read` gave nothing. */
  problem: Problem | undefined;
  /** The values to store, unless a field cannot be read. */
  read: () => ItemInput | undefined;
  keepOnly: (names: string[]) => void;
}

const BLANK = itemDraft({ name: '' });

/** The state of the form for an item, or for a new one. A failed save keeps what was typed. */
export function useItemForm(
  seen: DetailItem | undefined,
  { formKey, setDirty }: Pane,
  hasPictures = false,
): ItemForm {
  const item = seen ?? BLANK;
  const fields = useFormFields();
  const [typed, setTyped] = useState<Edits>(() => readKeptForm(formKey)?.typed ?? {});
  const [problem, setProblem] = useState<Problem>();
  const edits = realEdits(fields, item, typed);

  const isDirty = edits.length > 0;
  useEffect(() => {
    setDirty(isDirty || hasPictures);
    return () => setDirty(false);
  }, [isDirty, hasPictures, setDirty]);
  useEffect(
    () => keepForm(formKey, isDirty ? { typed, seen } : undefined),
    [formKey, isDirty, typed, seen],
  );

  return {
    fields,
    edits,
    problem,
    typedIn: (field) => typed[field.name] ?? field.show(item),
    type: (field, value) => setTyped((earlier) => ({ ...earlier, [field.name]: value })),
    keepOnly: (names) => setTyped(Object.fromEntries(names.map((name) => [name, typed[name]]))),
    read() {
      const input = readEdits(edits);
      setProblem(input instanceof Problem ? input : undefined);
      return input instanceof Problem ? undefined : input;
    },
  };
}
