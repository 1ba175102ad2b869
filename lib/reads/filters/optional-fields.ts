import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import { SCALAR_NAMES, type ScalarName, STORED_FIELDS } from '#lib/fields/item/item-fields.ts';
import type { RollupField } from '#lib/storage/rollups/grain.ts';

/** The smallest table that has a value: the roll-up by a field, the summary rows, or `item`. */
export type NeededTable = RollupField | 'summaryRow' | 'item';

/** The built-in fields that have a facet with "not set" among its values. */
export const FACETED_FIELDS = ['country', 'year', 'topic', 'price'] as const;

export type FacetedField = (typeof FACETED_FIELDS)[number] | 'quantity';

/** Whether these are set can be told without reading the whole item. */
const PRESENCE_TABLES = {
  country: 'country',
  year: 'year',
  topic: 'summaryRow',
  price: 'currency',
  image: 'summaryRow',
} as const satisfies Record<(typeof FACETED_FIELDS)[number] | 'image', NeededTable>;

export type SummarisedField = keyof typeof PRESENCE_TABLES;

export type OptionalField = SummarisedField | ScalarName;

/** The built-in fields that `missing=` and `has=` can name. */
export const OPTIONAL_FIELDS: OptionalField[] = [
  ...FACETED_FIELDS,
  'image',
  ...SCALAR_NAMES.filter((name) => STORED_FIELDS[name].isOptional),
];

export function isSummarised(field: OptionalField | CustomPath): field is SummarisedField {
  return Object.hasOwn(PRESENCE_TABLES, field);
}

export function presenceTable(field: OptionalField | CustomPath): NeededTable {
  return isSummarised(field) ? PRESENCE_TABLES[field] : 'item';
}
