import type { z } from 'zod';
import { expecting, text } from '#lib/basics/parameters/parameters.ts';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';

/** `custom.tags:red`. A key holds no colon, so the first one ends it. */
export type FieldAndValue = `${CustomPath}:${string}`;

export function partsOf(given: FieldAndValue): { path: CustomPath; value: string } {
  const colon = given.indexOf(':');
  return { path: given.slice(0, colon) as CustomPath, value: given.slice(colon + 1) };
}

/** `form` shows how it is written. */
export function fieldAndValue(limit: number, form: string): z.ZodType<FieldAndValue, string> {
  return text(limit)
    .refine((given) => /^custom\.[^:]+:./s.test(given), { error: expecting(form) })
    .transform((given) => given as FieldAndValue);
}
