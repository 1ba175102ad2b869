import { z } from 'zod';
import type { CustomValues } from '#entities/custom-values.ts';

export type { CustomFieldType, CustomValues } from '#entities/custom-values.ts';

export type CustomValue = CustomValues[string];

export const CUSTOM_NUMBER = /^-?[0-9]{1,100}(\.[0-9]{1,100})?$/;

export function isCalendarDate(text: string): boolean {
  return z.iso.date().safeParse(text).success;
}

export function isWebLink(text: string): boolean {
  return /^https?:\/\/\S+$/i.test(text) && URL.canParse(text);
}

/** A key such as `constructor` must not find what every object inherits. */
export function customValueOf<Value>(
  values: Record<string, Value>,
  key: string,
): Value | undefined {
  return Object.hasOwn(values, key) ? values[key] : undefined;
}
