import type { z } from 'zod';
import type { Problem } from '#lib/basics/errors/problem.ts';
import {
  oneOf,
  type QueryValues,
  readParameters,
  single,
  singleOr,
} from '#lib/basics/parameters/parameters.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { filterSchema, filterValues } from '#lib/reads/filters/item-filter.ts';
import { sortList, sortText } from '#lib/reads/paging/sort.ts';
import { columnList, columnsText } from './columns.ts';

/** What the page's address says about the items to show, and how. */
export const viewSchema = filterSchema.extend({
  // Without these two, the collection's layout decides.
  sort: single(sortList),
  columns: single(columnList),
  display: singleOr(oneOf(['table', 'gallery']), 'table'),
});

export type View = z.output<typeof viewSchema>;

export const USUAL_VIEW: View = viewSchema.parse({});

/** The page also takes `custom.KEY` for each of its collection's fields. */
export const VIEW_PARAMETERS = Object.keys(viewSchema.shape).filter((name) => name !== 'custom');

/** The inverse of `viewSchema`. Equal views give equal values, so they also serve as a cache key. */
export function viewValues(view: View): QueryValues {
  return {
    ...filterValues(view),
    sort: view.sort ? [sortText(view.sort)] : [],
    columns: view.columns ? [columnsText(view.columns)] : [],
    display: view.display === USUAL_VIEW.display ? [] : [view.display],
  };
}

/** The view in an address, or what is wrong with it. Parameters that are not its own are ignored. */
export function readView(address: Record<string, string | string[] | undefined>): View | Problem {
  const names = [...VIEW_PARAMETERS, ...Object.keys(address).filter(isCustomPath)];
  const values = names.map((name) => [name, [address[name] ?? []].flat()]);
  return readParameters(viewSchema, Object.fromEntries(values) as QueryValues);
}
