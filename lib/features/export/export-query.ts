import type { z } from 'zod';
import { oneOf, type QueryValues, singleOr } from '#lib/basics/parameters/parameters.ts';
import { fieldsParameter } from '#lib/fields/item/fields-parameter.ts';
import { STORED_NAMES } from '#lib/fields/item/item-fields.ts';
import type { Projection } from '#lib/fields/item/projections.ts';
import { filterSchema, filterValues } from '#lib/reads/filters/item-filter.ts';
import type { ShownView } from '#lib/reads/layouts/shown-view.ts';
import { sortParameter, sortText } from '#lib/reads/paging/sort.ts';
import type { ColumnName } from '#lib/reads/views/columns.ts';
import { type ExportFormat, FORMAT_NAMES } from './export-formats.ts';

/** All that an item holds, and nothing that can be worked out from it. */
export const EXPORT_FIELDS = [
  'id',
  ...STORED_NAMES,
  'images',
  'custom',
  'createdAt',
  'updatedAt',
] as const satisfies Projection;

export const exportSchema = filterSchema.extend({
  format: singleOr(oneOf(FORMAT_NAMES), 'csv'),
  headers: singleOr(oneOf(['names', 'labels']), 'names'),
  sort: sortParameter,
  fields: fieldsParameter(EXPORT_FIELDS),
});

export type ExportQuery = z.output<typeof exportSchema>;

export type ColumnScope = 'visible' | 'all';

export interface ExportChoices {
  scope: ColumnScope;
  hasLabels: boolean;
}

function fieldsOfColumn(name: ColumnName): Projection {
  // A thumbnail's address means nothing outside Vitrine, while the names of the files do.
  if (name === 'smallImage') return ['images'];
  return name === 'year' ? ['dateText', 'year'] : [name];
}

/** The query that exports what a view shows. */
export function exportValues(
  view: ShownView,
  format: ExportFormat,
  { scope, hasLabels }: ExportChoices,
): QueryValues {
  const visible = view.columns.flatMap(({ name }) => fieldsOfColumn(name));
  return {
    format: [format],
    headers: hasLabels ? ['labels'] : [],
    ...filterValues(view),
    sort: [sortText(view.sort)],
    fields: scope === 'visible' ? [visible.join(',')] : [],
  };
}
