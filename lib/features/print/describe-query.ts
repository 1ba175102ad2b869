import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { filterChips } from '#lib/reads/filters/item-filter.ts';
import { sortLabel } from '#lib/reads/paging/sort.ts';
import type { PrintQuery } from './print-query.ts';

/** Which items a printout holds and in what order, for a reader who has only the paper. */
export type Description = { label: string; values: string[] }[];

export function describeQuery(query: PrintQuery, fields: CustomFieldDefinition[]): Description {
  const byField = Map.groupBy(filterChips(query, fields), ({ field }) => field);
  const filters = Array.from(byField, ([label, chips]) => ({
    label,
    values: chips.map(({ text }) => text),
  }));
  if (query.ids !== undefined) return [{ label: 'Items', values: ['A selection'] }, ...filters];

  const order = query.sort.map(
    ({ field, descending }) => sortLabel(field, fields) + (descending ? ' (descending)' : ''),
  );
  return [
    ...(filters.length === 0 ? [{ label: 'Items', values: ['The whole collection'] }] : filters),
    { label: 'Sorted by', values: order },
  ];
}
