import type { Money } from '#lib/basics/money/money.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customKey, type CustomPath, isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { customValueOf } from '#lib/fields/custom/custom-value.ts';
import { fieldLabel, shownCustomField } from '#lib/fields/item/find-field.ts';
import type { StatsGroup } from './stats-result.ts';

/** How many years each of the fields that are made from `year` spans. */
export const PERIOD_YEARS = { year: 1, decade: 10, century: 100 } as const;

export type Period = keyof typeof PERIOD_YEARS;

export const PERIODS = Object.keys(PERIOD_YEARS) as Period[];

export const GROUP_FIELDS = ['country', ...PERIODS, 'topic', 'currency'] as const;

export type GroupField = (typeof GROUP_FIELDS)[number] | CustomPath;

/** Null is "not set". The group of a list has one of its values. */
export type GroupValue = string | number | boolean | Money | null;

export function isPeriod(field: string): field is Period {
  return Object.hasOwn(PERIOD_YEARS, field);
}

/** Whether an item can be in several of the field's groups. */
export function repeatsItems(field: GroupField, customFields: CustomFieldDefinition[]): boolean {
  if (!isCustomPath(field)) return field === 'topic';
  return shownCustomField(field, customFields).type.structure === 'list';
}

export function groupValue(group: StatsGroup, field: GroupField): GroupValue {
  const value = isCustomPath(field)
    ? customValueOf(group.custom ?? {}, customKey(field))
    : group[field];
  return value ?? null;
}

/** Equal for groups that agree on the fields. */
export function groupKey(group: StatsGroup, fields: readonly GroupField[]): string {
  return JSON.stringify(fields.map((field) => groupValue(group, field)));
}

export function groupFieldLabel(field: GroupField, customFields: CustomFieldDefinition[]): string {
  if (field === 'topic') return 'Topic';
  return field === 'currency' ? 'Currency' : fieldLabel(field, customFields);
}
