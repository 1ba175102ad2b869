import { customPath, type CustomPath } from '#lib/fields/custom/custom-path.ts';
import type { ItemValues } from './find-field.ts';
import { DATE_NAMES, STORED_NAMES, type StoredName } from './item-fields.ts';
import type { ItemInput } from './item-input.ts';

/** The item with some values changed. Its other custom values stay. */
export function withValues<Item extends ItemValues>(item: Item, values: ItemValues = {}): Item {
  return { ...item, ...values, custom: { ...item.custom, ...values.custom } };
}

/** The fields that an input sets. The parts of the date are one value, and so come together. */
export function editedNames(input: ItemInput): (StoredName | CustomPath)[] {
  const given = STORED_NAMES.filter((name) => input[name] !== undefined);
  const date = DATE_NAMES.some((name) => given.includes(name)) ? DATE_NAMES : [];
  return [...new Set([...given, ...date]), ...Object.keys(input.custom ?? {}).map(customPath)];
}
