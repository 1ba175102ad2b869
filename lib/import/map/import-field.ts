import type { CustomFieldDefinition } from '#lib/collections/custom-field-definition.ts';

/** What a column can be read as, besides a custom field. These are also Vitrine's own headers. */
export const STANDARD_FIELDS = [
  'name',
  'summary',
  'description',
  'reference',
  'dateText',
  'year',
  'yearEnd',
  'country',
  'topics',
  'price',
  'currency',
  'quantity',
  'images',
] as const;

export type StandardField = (typeof STANDARD_FIELDS)[number];
export type CustomField = `custom.${string}`;

/** `id` is never guessed: another program's ids would match the wrong items. */
export type ImportField = StandardField | CustomField | 'id';

/** A value of an item that a file can set. The currency is part of the price. */
export type SuppliedField = Exclude<ImportField, 'id' | 'currency'>;

const CUSTOM_PREFIX = 'custom.';

export function isStandardField(text: string): text is StandardField {
  return (STANDARD_FIELDS as readonly string[]).includes(text);
}

export function isCustomField(text: string): text is CustomField {
  return text.startsWith(CUSTOM_PREFIX) && text.length > CUSTOM_PREFIX.length;
}

export function keyOf(field: CustomField): string {
  return field.slice(CUSTOM_PREFIX.length);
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
    ...customFields.map(({ key }) => `custom.${key}` as const),
  ];
}
