import { LIMITS } from '#lib/basics/limits.ts';
import { fieldLabel, getScalarField } from '#lib/fields/item/find-field.ts';
import { type Filter, list } from './declare-filter.ts';
import { type FieldAndValue, fieldAndValue, partsOf } from './field-and-value.ts';

/** What `withTopic` is to topics: `custom.KEY` takes any of a list's values, and this adds one more. */
export const withValueFilter: Filter<FieldAndValue[], unknown> = list({
  purpose: 'custom.KEY:VALUE, for values that a list must all hold',
  value: fieldAndValue(LIMITS.textLength, 'custom.KEY:VALUE'),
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
