import { mapValues } from '#lib/basics/records.ts';
import { customPath, findCustomField } from '#lib/fields/custom/custom-path.ts';
import { ITEM_FIELDS } from '#lib/fields/item/item-fields.ts';
import type { ImportColumn } from '../describe-columns.ts';
import { isCustomField, STANDARD_FIELDS } from '../import-field.ts';
import type { ColumnChoice } from './choose-options.ts';
import type { ImportPreview } from './preview-import.ts';

interface ColumnOffer {
  choice: ColumnChoice;
  text: string;
}

/** A column of years may hold any spelling of a date. */
const LABELS = {
  ...mapValues(ITEM_FIELDS, ({ label }) => label),
  year: 'Year or date',
  dateText: 'Date as written',
  currency: 'Currency of the price',
};

/** Whether the column goes to a custom field that the collection does not have yet. */
export function makesField({ field }: ImportColumn, { existingFields }: ImportPreview): boolean {
  return !!field && isCustomField(field) && !findCustomField(existingFields, field);
}

function newFieldOffer(column: ImportColumn, preview: ImportPreview): ColumnOffer {
  const { header, field } = column;
  const own = isCustomField(header) ? header : customPath(header);
  return { choice: makesField(column, preview) ? field : own, text: 'New field' };
}

/** The fields that a column can be mapped to, including its current one. */
export function columnOffers(column: ImportColumn, preview: ImportPreview): ColumnOffer[] {
  const { field } = column;
  const existing = preview.existingFields.map(({ key, label }) => ({
    choice: customPath(key),
    text: label,
  }));
  const newField = newFieldOffer(column, preview);
  return [
    ...(field === undefined ? [{ choice: undefined, text: 'Automatic' }] : []),
    ...(field === 'id' ? [{ choice: field, text: LABELS.id }] : []),
    ...STANDARD_FIELDS.map((choice) => ({ choice, text: LABELS[choice] })),
    ...existing,
    ...(existing.some(({ choice }) => choice === newField.choice) ? [] : [newField]),
    { choice: null, text: 'Leave out' },
  ];
}
