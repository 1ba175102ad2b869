import type { CustomFieldDefinition } from '#lib/collections/custom-field-definition.ts';
import { fieldLabel } from '#lib/projections/field-labels.ts';

/** The history has one entry that is no field. */
export function changeLabel(field: string, customFields: CustomFieldDefinition[]): string {
  return field === 'trash' ? 'In the trash' : fieldLabel(field, customFields);
}
