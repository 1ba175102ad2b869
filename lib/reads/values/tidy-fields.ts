// The fields that Tidy up works on. The browser uses this too.
import { Problem } from '#lib/basics/errors/problem.ts';
import { named } from '#lib/basics/text/wording.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { type CustomPath, customPath } from '#lib/fields/custom/custom-path.ts';
import { getScalarField, type ScalarField } from '#lib/fields/item/find-field.ts';
import { CUSTOM_TYPES } from '#lib/fields/types/custom-types.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';

export const BUILT_IN_TIDY_FIELDS = ['country', 'topic', 'summary'] as const;

export type TidyField = (typeof BUILT_IN_TIDY_FIELDS)[number] | CustomPath;

export function isTermField(field: TidyField): field is TermKind {
  return field === 'country' || field === 'topic';
}

/** Each with its label. */
export function tidyFields(customFields: CustomFieldDefinition[]): [TidyField, string][] {
  const ofWords = customFields.filter(({ type }) => CUSTOM_TYPES[type].holdsWords);
  return [
    ['country', 'Countries'],
    ['topic', 'Topics'],
    ['summary', 'Summary'],
    ...ofWords.map(({ key, label }): [TidyField, string] => [customPath(key), label]),
  ];
}

/** Throws a Problem unless the field exists and holds words. */
export function getWordsField(
  name: Exclude<TidyField, TermKind>,
  customFields: CustomFieldDefinition[],
): ScalarField {
  const field = getScalarField(name, customFields);
  if (field.type.holdsWords) return field;
  const kind = `${named(field.label)} is a ${field.type.noun} field`;
  throw new Problem('invalid', `${kind}, and only words can be tidied up.`);
}
