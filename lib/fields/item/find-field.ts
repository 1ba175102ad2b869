import { except, startingWith } from '#lib/basics/records.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import {
  customKey,
  type CustomPath,
  customPath,
  findCustomField,
  getCustomField,
  isCustomPath,
} from '#lib/fields/custom/custom-path.ts';
import { customValueOf } from '#lib/fields/custom/custom-value.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import type { CustomType, FieldType, StoredType } from '#lib/fields/types/field-type.ts';
import {
  type FieldName,
  ITEM_FIELDS,
  type ScalarName,
  STORED_FIELDS,
  STORED_NAMES,
  type StoredName,
} from './item-fields.ts';

/** A built-in field or a custom one. Only storage tells them apart. */
export interface Field<Name = FieldName, Type = FieldType> {
  name: Name | CustomPath;
  label: string;
  type: Type;
}

export interface StoredField<Name = StoredName, Type = StoredType> extends Field<Name, Type> {
  isOptional: boolean;
  choices: string[];
}

/** A custom field, or a built-in one that is handled as they are. */
export type ScalarField = StoredField<ScalarName, CustomType>;

export function customField(definition: CustomFieldDefinition): ScalarField {
  const { key, label, choices, isIdentifier } = definition;
  const declared = CUSTOM_TYPES[definition.type];
  const type = isIdentifier ? { ...declared, format: String } : declared;
  return { name: customPath(key), label, type, isOptional: true, choices };
}

export function storedField(name: StoredName): StoredField {
  return { name, ...STORED_FIELDS[name] };
}

/** Throws a Problem for a custom field that the collection does not have. */
export function getScalarField(
  name: ScalarName | CustomPath,
  customFields: CustomFieldDefinition[],
): ScalarField {
  if (isCustomPath(name)) return customField(getCustomField(customFields, name));
  return { name, ...STORED_FIELDS[name] };
}

/** A custom field that is not there, such as a removed one, is shown as text under its key. */
export function shownCustomField(
  path: CustomPath,
  customFields: CustomFieldDefinition[],
): ScalarField {
  const key = customKey(path);
  const found = findCustomField(customFields, path);
  return customField(found ?? { key, label: key, type: 'text', choices: [] });
}

export function shownField(
  name: FieldName | CustomPath,
  customFields: CustomFieldDefinition[],
): Field {
  return isCustomPath(name) ? shownCustomField(name, customFields) : { name, ...ITEM_FIELDS[name] };
}

/** A name that no field has stands for itself. */
export function fieldLabel(name: string, customFields: CustomFieldDefinition[]): string {
  const isField = isCustomPath(name) || Object.hasOwn(ITEM_FIELDS, name);
  return isField ? shownField(name as FieldName | CustomPath, customFields).label : name;
}

/** In the order of the form and the detail pane, where the years are shown with the date's text. */
export const SHOWN_NAMES = startingWith(
  ['name', 'summary', 'country', 'dateText', 'topics', 'price', 'quantity', 'reference'],
  except(STORED_NAMES, ['year', 'yearEnd']),
);

export type ItemValues = Partial<Record<FieldName, unknown> & { custom: Record<string, unknown> }>;

/** Null if it is blank, or was not read. */
export function valueOf(item: ItemValues, name: FieldName | CustomPath): unknown {
  const value = isCustomPath(name) ? customValueOf(item.custom ?? {}, customKey(name)) : item[name];
  return value ?? null;
}

/** An empty list of topics is blank too. */
export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (Array.isArray(value) && value.length === 0);
}

/** A part of an item that holds just this value. */
export function withValue(name: StoredName | CustomPath, value: unknown): ItemValues {
  return isCustomPath(name) ? { custom: { [customKey(name)]: value } } : { [name]: value };
}
