import { Problem } from '#lib/basics/errors/problem.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import type { ItemInput } from '#lib/fields/item/item-input.ts';
import type { Typed } from '#lib/fields/types/field-type.ts';
import type { Edits } from '../_state/kept-form.ts';
import type { FormField } from './form-fields.ts';

export interface Edit {
  field: FormField;
  typed: Typed;
}

export interface Conflict extends Edit {
  theirs: Typed;
}

const same = (first: Typed, second: Typed): boolean =>
  first.length === second.length && first.every((text, at) => text === second[at]);

/** The edits that differ from the item. Only these are sent, so others' changes to the rest stay. */
export function realEdits(fields: FormField[], item: ItemDraft, edits: Edits): Edit[] {
  return fields.flatMap((field) => {
    const typed = edits[field.name];
    return typed === undefined || same(typed, field.show(item)) ? [] : [{ field, typed }];
  });
}

/** The values to store, or a Problem that names each field that cannot be read. */
export function readEdits(edits: Edit[]): ItemInput | Problem {
  let input: ItemInput = {};
  const fields: Problem['fields'] = {};
  for (const { field, typed } of edits) {
    const read = field.read(typed);
    if (typeof read === 'string') fields[field.name] = read;
    else input = { ...input, ...read, custom: { ...input.custom, ...read.custom } };
  }
  return Object.keys(fields).length === 0
    ? input
    : new Problem('invalid', 'Some fields need another look.', { fields });
}

/** The edited fields that someone else has meanwhile set to something else. */
export function findConflicts(edits: Edit[], seen: ItemDraft, latest: ItemDraft): Conflict[] {
  return edits
    .map((edit) => ({ ...edit, theirs: edit.field.show(latest) }))
    .filter(({ field, typed, theirs }) => !same(theirs, field.show(seen)) && !same(theirs, typed));
}
