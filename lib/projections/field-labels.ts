import type { CustomFieldDefinition } from '#lib/collections/custom-field-definition.ts';
import { type CustomPath, findCustomField, isCustomPath } from '#lib/custom/custom-path.ts';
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

export function fieldLabel(
  name: FieldName | CustomPath,
  customFields: CustomFieldDefinition[],
): string {
  return isCustomPath(name)
    ? (findCustomField(customFields, name)?.label ?? name)
    : FIELD_LABELS[name];
}
