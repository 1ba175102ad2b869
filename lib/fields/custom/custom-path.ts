import { z } from 'zod';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { expecting } from '#lib/basics/parameters/parameters.ts';
import type { CustomFieldDefinition } from './custom-field-definition.ts';

/** How a filter, sort, facet or projection names one of a collection's own fields. */
export type CustomPath = `custom.${string}`;

const PREFIX = 'custom.';

export function isCustomPath(name: string): name is CustomPath {
  return name.startsWith(PREFIX);
}

export function customPath(key: string): CustomPath {
  return `${PREFIX}${key}`;
}

export function customKey(path: CustomPath): string {
  return path.slice(PREFIX.length);
}

/** One of the names, or any `custom.KEY`. Only the collection can tell if that field exists. */
export function oneOfOrCustom<const Name extends string>(
  names: readonly Name[],
): z.ZodType<Name | CustomPath, string> {
  const isKnown = (name: string): boolean =>
    names.includes(name as Name) || (isCustomPath(name) && !name.includes('\0'));
  return z
    .string()
    .refine(isKnown, { error: expecting(`one of ${names.join(', ')} or custom.KEY`) })
    .transform((name) => name as Name | CustomPath)
    .meta({ type: 'string', anyOf: [{ enum: [...names] }, { pattern: '^custom\\.' }] });
}

export function findCustomField(
  fields: CustomFieldDefinition[],
  path: CustomPath,
): CustomFieldDefinition | undefined {
  return fields.find(({ key }) => key === customKey(path));
}

/** False only for a custom field that is not among these. */
export function fieldExists(fields: CustomFieldDefinition[], name: string): boolean {
  return !isCustomPath(name) || findCustomField(fields, name) !== undefined;
}

export function getCustomField(
  fields: CustomFieldDefinition[],
  path: CustomPath,
): CustomFieldDefinition {
  const field = findCustomField(fields, path);
  if (field !== undefined) return field;
  const known = fields.map(({ key }) => customPath(key)).join(', ') || 'none';
  throw new Problem(
    'malformed',
    `There is no field ${quoted(path)}. The custom fields are: ${known}.`,
  );
}
