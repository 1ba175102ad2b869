import { customKey, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { customValueOf } from '#lib/fields/custom/custom-value.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import { plainText } from '#lib/fields/types/custom-types.ts';
import { describeField, type FieldChange } from '#lib/writes/history/describe-state.ts';
import type { ValueName } from './changed-values.ts';
import { type ComparedRow, toInput } from './compare-rows.ts';

export interface PlannedChange extends FieldChange {
  /** The value before was edited in Vitrine. */
  isEdited: boolean;
}

function describeValue(name: ValueName, item: ItemDraft): string | null {
  if (!isCustomPath(name)) return describeField(name, item);
  const value = customValueOf(item.custom, customKey(name)) ?? null;
  return value === null ? null : plainText(value);
}

/** In the words that the history uses. Pictures are only added, so they have no "before". */
export function describeChanges({ stored, changes, newPictures }: ComparedRow): PlannedChange[] {
  const updated = { ...stored, ...toInput(changes) } as ItemDraft;
  return changes.map(({ field, isEdited }) =>
    field === 'images'
      ? {
          field,
          isEdited,
          before: null,
          after: newPictures.map(({ fileName }) => fileName).join(', '),
        }
      : {
          field,
          isEdited,
          before: describeValue(field, stored),
          after: describeValue(field, updated),
        },
  );
}
