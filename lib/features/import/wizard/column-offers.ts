import { mapValues } from '#lib/basics/records.ts';
import { customPath, findCustomField } from '#lib/fields/custom/custom-path.ts';
import { ITEM_FIELDS } from '#lib/fields/item/item-fields.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import { isCustomField, STANDARD_FIELDS } from '../import-field.ts';
import type { ImportColumn } from '../open-import.ts';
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

function newFieldOffer({ header, field }: ImportColumn, preview: ImportPreview): ColumnOffer {
  const isNew = field && isCustomField(field) && !findCustomField(preview.existingFields, field);
  if (!isNew)
    return { choice: isCustomField(header) ? header : customPath(header), text: 'New field' };

  const type = findCustomField(preview.reading?.customFields ?? [], field)?.type;
  return { choice: field, text: type ? `New field: ${CUSTOM_TYPES[type].noun}` : 'New field' };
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
