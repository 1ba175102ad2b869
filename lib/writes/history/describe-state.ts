import { formatDate } from '#lib/basics/dates/years.ts';
import { mapValues } from '#lib/basics/records.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import { SHOWN_NAMES, storedField } from '#lib/fields/item/find-field.ts';
import type { ItemDraft } from '#lib/fields/item/item-draft.ts';
import { STORED_FIELDS, type StoredName } from '#lib/fields/item/item-fields.ts';
import { plainText } from '#lib/fields/types/custom-types.ts';
import { PLAIN_FORMATS } from '#lib/fields/types/field-type.ts';
import { readColumns } from '#lib/storage/columns/field-columns.ts';
import type { ItemState } from '#lib/writes/operations/item-state.ts';

/** The names behind the ids in a state. */
export type Names = Record<'collection' | 'country' | 'topic', Record<string, string>>;

export interface FieldChange {
  /** A field's name, `custom.KEY`, or `trash`. */
  field: string;
  before: string | null;
  after: string | null;
}

export function describeDate({ dateText, year, yearEnd }: ItemDraft): string | null {
  const years = formatDate({ year, yearEnd });
  return dateText === null || dateText === years ? years : `${dateText} (${years ?? 'no year'})`;
}

export function describeField(name: StoredName, item: ItemDraft): string | null {
  if (name === 'dateText') return describeDate(item);
  const value = item[name];
  return value === null ? null : storedField(name).type.format(value, PLAIN_FORMATS) || null;
}

/** Each field of a state in plain words. */
function describeState(state: ItemState, names: Names): Map<string, string | null> {
  const item = mapValues(STORED_FIELDS, (_, name) => readColumns(name, state, names)) as ItemDraft;
  const images = state.images.map(({ file_name: name, rotation }) =>
    rotation ? `${name} (turned ${rotation}°)` : name,
  );
  return new Map([
    ['trash', plainText(state.deleted_at !== null)],
    ['collection', names.collection[state.collection_id] ?? null],
    ...SHOWN_NAMES.map((name) => [name, describeField(name, item)] as const),
    ['images', images.join(', ') || null],
    ...Object.entries(state.custom).map(
      ([key, value]) => [customPath(key), plainText(value)] as const,
    ),
  ]);
}

export function describeChange(before: ItemState, after: ItemState, names: Names): FieldChange[] {
  const [was, isNow] = [describeState(before, names), describeState(after, names)];
  return [...new Set([...was.keys(), ...isNow.keys()])]
    .map((field) => ({ field, before: was.get(field) ?? null, after: isNow.get(field) ?? null }))
    .filter((change) => change.before !== change.after);
}
