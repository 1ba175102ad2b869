import { z } from 'zod';
import { oneOf, parseParameters } from '#lib/basics/parameters/parameters.ts';
import { rangeSchema } from '#lib/basics/parameters/range.ts';
import type { CustomFieldDefinition } from './custom-field-definition.ts';
import { customPath } from './custom-path.ts';
import { CUSTOM_NUMBER, isCalendarDate } from './custom-value.ts';

export const numberRange = rangeSchema<string>({
  read: (text) => (CUSTOM_NUMBER.test(text) ? text : undefined),
  isAfter: (first, second) => Number(first) > Number(second),
  examples: 'a number or a range of numbers, such as 5.9 or 5..10',
});

export const dateRange = rangeSchema<string>({
  read: (text) => (isCalendarDate(text) ? text : undefined),
  isAfter: (first, second) => first > second,
  examples: 'a date or a range of dates, such as 2021-02-04 or 2021-01-01..2021-12-31',
});

export const yesOrNo = oneOf(['true', 'false', 'yes', 'no']).transform(
  (answer) => answer === 'true' || answer === 'yes',
);

/** Reads a custom filter's texts, which only the field's type can make sense of. */
export function readCustomFilter<Value>(
  { key }: CustomFieldDefinition,
  schema: z.ZodType<Value, string>,
  texts: string[],
): Value[] {
  const name = customPath(key);
  return parseParameters(z.object({ [name]: z.array(schema) }), { [name]: texts })[name] ?? [];
}
