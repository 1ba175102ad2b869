import type { z } from 'zod';
import { mapValues } from '#lib/basics/records.ts';
import { CUSTOM_TYPES, type CustomFieldType } from './custom-types.ts';

/** An item may hold a choice that is no longer offered, so any text fits a choice field. */
const RULES = mapValues(CUSTOM_TYPES, (type): z.ZodType =>
  (type.hasChoices ? CUSTOM_TYPES.text : type).rule([]),
);

/** Whether a custom field of the type can hold the value. */
export function fitsType(value: unknown, type: CustomFieldType): boolean {
  return RULES[type].safeParse(value).success;
}
