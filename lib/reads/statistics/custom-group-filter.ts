import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import { plainText } from '#lib/fields/types/custom-types.ts';
import {
  customTexts,
  isFilteredBy,
  type ItemFilter,
  withCustom,
  withMissing,
  withoutCustom,
} from '#lib/reads/filters/item-filter.ts';
import type { GroupValue } from './group-fields.ts';

/** The value as a filter spells it. */
export function textOf(value: NonNullable<GroupValue>): string {
  return typeof value === 'object' ? plainText(value) : String(value);
}

/**
 * A list's group can be of a value that the filter does not name, since it comes along with one that
 * it does. That value must then narrow the filter, and not replace it.
 */
export function inCustomGroup(
  filter: ItemFilter,
  field: CustomPath,
  value: GroupValue,
  isList: boolean,
): ItemFilter {
  if (value === null) return withMissing(withoutCustom(filter, field), field, true);
  const [chosen, text] = [customTexts(filter, field), textOf(value)];
  const kept = withMissing(filter, field, false);
  if (!isList || !isFilteredBy(kept, field) || chosen.includes(text))
    return withCustom(withoutCustom(filter, field), field, [text]);
  return { ...kept, withValue: [...new Set([...filter.withValue, `${field}:${text}` as const])] };
}

/** Narrows a money field to its amounts in one currency. */
export function inCurrency(filter: ItemFilter, field: CustomPath, currency: string): ItemFilter {
  const chosen = customTexts(filter, field);
  const ranges = (chosen.length === 0 ? ['0..'] : chosen).flatMap((text) => {
    const [amounts = '', named = currency] = text.split(' ');
    return named === currency ? `${amounts} ${currency}` : [];
  });
  return withMissing(withCustom(filter, field, ranges), field, false);
}
