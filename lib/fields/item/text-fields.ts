import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customField, SHOWN_NAMES, type StoredField, storedField } from './find-field.ts';

/** The fields that each hold one text of words, and not a number, a date or a list. */
export function textFields(customFields: CustomFieldDefinition[]): StoredField[] {
  return [...SHOWN_NAMES.map(storedField), ...customFields.map(customField)].filter(
    ({ type }) => type.tidy !== undefined && (type.look === 'text' || type.look === 'link'),
  );
}
