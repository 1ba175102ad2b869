import { LIMITS } from '#lib/basics/limits.ts';
import { expecting, text } from '#lib/basics/parameters/parameters.ts';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import { fieldLabel, getScalarField } from '#lib/fields/item/find-field.ts';
import { type Filter, list } from './declare-filter.ts';

/** `custom.tags:red`. A key holds no colon, so the first one ends it. */
export type FieldAndValue = `${CustomPath}:${string}`;

function partsOf(given: FieldAndValue): { path: CustomPath; value: string } {
  const colon = given.indexOf(':');
  return { path: given.slice(0, colon) as CustomPath, value: given.slice(colon + 1) };
}

/** What `withTopic` is to topics: `custom.KEY` takes any of a list's values, and this adds one more. */
export const withValueFilter: Filter<FieldAndValue[], unknown> = list({
  purpose: 'custom.KEY:VALUE, for values that a list must all hold',
  value: text(LIMITS.textLength)
    .refine((given) => /^custom\.[^:]+:./s.test(given), { error: expecting('custom.KEY:VALUE') })
    .transform((given) => given as FieldAndValue),
  sentence(given, _all, customFields) {
    const { path, value } = partsOf(given);
    return [fieldLabel(path, customFields), value];
  },
  needs: () => 'item',
  where(values, { sql, customFields, isAmong }) {
    const each = values
      .map(partsOf)
      .map(({ path, value }) => isAmong(getScalarField(path, customFields), [value]));
    return sql`(${sql.join(each, sql` and `)})`;
  },
});
