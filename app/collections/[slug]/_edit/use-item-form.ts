import { useEffect, useState } from 'react';
import type { ItemInput } from '#lib/editing/item-input.ts';
import { Problem } from '#lib/errors/problem.ts';
import type { ItemDraft } from '#lib/items/item-draft.ts';
import { type Edit, type Edits, readEdits, realEdits } from './form-edits.ts';
import type { FormField, Typed } from './form-fields.ts';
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

/** What has been typed over an item. It outlives every failed save. */
export function useItemForm(item: ItemDraft, onDirty: (isDirty: boolean) => void): ItemForm {
  const fields = useFormFields();
  const [typed, setTyped] = useState<Edits>({});
  const [problem, setProblem] = useState<Problem>();
  const edits = realEdits(fields, item, typed);

  const isDirty = edits.length > 0;
  useEffect(() => {
    onDirty(isDirty);
    return () => onDirty(false);
  }, [isDirty, onDirty]);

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
