import { LIMITS } from '#lib/basics/limits.ts';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import { fieldLabel } from '#lib/fields/item/find-field.ts';
import { type Filter, list } from './declare-filter.ts';
import { type FieldAndValue, fieldAndValue, partsOf } from './field-and-value.ts';

export const containsFilter: Filter<FieldAndValue[], unknown> = list({
  purpose: 'custom.KEY:TEXT, for values that have the text in them, ignoring case and accents',
  value: fieldAndValue(LIMITS.lineLength, 'custom.KEY:TEXT'),
  sentence(given, _all, customFields) {
    const { path, value } = partsOf(given);
    return [fieldLabel(path, customFields), `contains “${value}”`];
  },
  needs: () => 'item',
  // It is one more choice of its field, so `customFilter` joins it to that field's others.
  where: () => undefined,
});

/** The texts of which the field's value may contain any. */
export function containedTexts(
  { contains }: { contains: FieldAndValue[] },
  field: CustomPath,
): string[] {
  return contains.map(partsOf).flatMap(({ path, value }) => (path === field ? [value] : []));
}
