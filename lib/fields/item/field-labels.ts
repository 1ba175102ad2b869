import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customKey, findCustomField, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import type { FieldName } from './item-fields.ts';

/** What each field is called on screen. */
export const FIELD_LABELS: Record<FieldName, string> = {
  id: 'Id',
  name: 'Name',
  summary: 'Summary',
  description: 'Description',
  reference: 'Reference',
  dateText: 'Date',
  year: 'Year',
  yearEnd: 'End year',
  country: 'Country',
  countryCode: 'Country code',
  topics: 'Topics',
  price: 'Price',
  quantity: 'Quantity',
  smallImage: 'Picture',
  image: 'Cover',
  images: 'Pictures',
  custom: 'Custom fields',
  collection: 'Collection',
  label: 'Label',
  value: 'Value',
  decade: 'Decade',
  century: 'Century',
  version: 'Version',
  createdAt: 'Added',
  updatedAt: 'Changed',
};

/** A name that no field has, such as a removed field's, stands for itself. */
export function fieldLabel(name: string, customFields: CustomFieldDefinition[]): string {
  if (isCustomPath(name)) return findCustomField(customFields, name)?.label ?? customKey(name);
  return Object.hasOwn(FIELD_LABELS, name) ? FIELD_LABELS[name as FieldName] : name;
}
