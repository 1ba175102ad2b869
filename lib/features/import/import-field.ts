import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import {
  customKey,
  type CustomPath,
  customPath,
  isCustomPath,
} from '#lib/fields/custom/custom-path.ts';
import { STORED_NAMES } from '#lib/fields/item/item-fields.ts';

/** What a column can be read as, besides a custom field. These are also Vitrine's own headers. */
export const STANDARD_FIELDS = [
  ...STORED_NAMES.flatMap((name) => (name === 'price' ? [name, 'currency' as const] : [name])),
  'images' as const,
];

export type StandardField = (typeof STANDARD_FIELDS)[number];

/** `id` is never guessed: another program's ids would match the wrong items. */
export type ImportField = StandardField | CustomPath | 'id';

/** A value of an item that a file can set. The currency is part of the price. */
export type SuppliedField = Exclude<ImportField, 'id' | 'currency'>;

export function isStandardField(text: string): text is StandardField {
  return (STANDARD_FIELDS as readonly string[]).includes(text);
}

/** A header of just `custom.` names no field, and so is read like any other. */
export function isCustomField(text: string): text is CustomPath {
  return isCustomPath(text) && customKey(text) !== '';
}

export function takesSeveralColumns(field: ImportField): boolean {
  return field === 'topics' || field === 'images';
}

export function suppliedFields(
  mapped: Iterable<ImportField>,
  customFields: CustomFieldDefinition[],
): SuppliedField[] {
  const supplied = new Set(mapped);
  // One date column gives the text and both years.
  if (supplied.has('year') || supplied.has('dateText')) {
    supplied.add('dateText').add('year').add('yearEnd');
  }
  return [
    ...STANDARD_FIELDS.filter((field) => field !== 'currency').filter((field) =>
      supplied.has(field),
    ),
    ...customFields.map(({ key }) => customPath(key)),
  ];
}
