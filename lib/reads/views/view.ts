import type { z } from 'zod';
import type { Problem } from '#lib/basics/errors/problem.ts';
import { type QueryValues, readParameters } from '#lib/basics/parameters/parameters.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { filterSchema, filterValues } from '#lib/reads/filters/item-filter.ts';
import { sortParameter, sortText, USUAL_SORT } from '#lib/reads/paging/sort.ts';
import { columnProjection, columnsParameter, columnsText, USUAL_COLUMNS } from './columns.ts';
import { GALLERY_FIELDS, layoutParameter } from './layout.ts';

/** What the page's address says about the items to show, and how. */
export const viewSchema = filterSchema.extend({
  sort: sortParameter,
  columns: columnsParameter,
  // The statistics page shares these parameters, and has a `layout` of its own.
  display: layoutParameter,
});

export type View = z.output<typeof viewSchema>;

export const USUAL_VIEW: View = viewSchema.parse({});

/** The page also takes `custom.KEY` for each of its collection's fields. */
export const VIEW_PARAMETERS = Object.keys(viewSchema.shape).filter((name) => name !== 'custom');

/** The inverse of `viewSchema`. Equal views give equal values, so they also serve as a cache key. */
export function viewValues(view: View): QueryValues {
  const sort = sortText(view.sort);
  const columns = columnsText(view.columns);
  return {
    ...filterValues(view),
    sort: sort === sortText(USUAL_SORT) ? [] : [sort],
    columns: columns === columnsText(USUAL_COLUMNS) ? [] : [columns],
    display: view.display === USUAL_VIEW.display ? [] : [view.display],
  };
}

/** The view in an address, or what is wrong with it. Parameters that are not its own are ignored. */
export function readView(address: Record<string, string | string[] | undefined>): View | Problem {
  const names = [...VIEW_PARAMETERS, ...Object.keys(address).filter(isCustomPath)];
  const values = names.map((name) => [name, [address[name] ?? []].flat()]);
  return readParameters(viewSchema, Object.fromEntries(values) as QueryValues);
}

/** The query for a view's rows, as the items route takes it. */
export function rowsValues(view: View): QueryValues {
  const fields = view.display === 'gallery' ? GALLERY_FIELDS : columnProjection(view.columns);
  return { ...filterValues(view), sort: [sortText(view.sort)], fields: [fields.join(',')] };
}
