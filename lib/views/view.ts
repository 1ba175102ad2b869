import type { z } from 'zod';
import { Problem } from '#lib/errors/problem.ts';
import { filterSchema, filterValues } from '#lib/filters/item-filter.ts';
import { sortParameter, sortText, USUAL_SORT } from '#lib/paging/sort.ts';
import { parseParameters, type QueryValues } from '#lib/parameters/parameters.ts';

/** What the page's address says about the table. */
export const viewSchema = filterSchema.extend({ sort: sortParameter });

export type View = z.output<typeof viewSchema>;

export const USUAL_VIEW: View = viewSchema.parse({});

export const VIEW_PARAMETERS = Object.keys(viewSchema.shape);

/** The inverse of `viewSchema`. Equal views give equal values, so they also serve as a cache key. */
export function viewValues(view: View): QueryValues {
  const sort = sortText(view.sort);
  return { ...filterValues(view), sort: sort === sortText(USUAL_SORT) ? [] : [sort] };
}

/** The view in an address, or what is wrong with it. Parameters that are not its own are ignored. */
export function readView(address: Record<string, string | string[] | undefined>): View | Problem {
  const values = VIEW_PARAMETERS.map((name) => [name, [address[name] ?? []].flat()]);
  try {
    return parseParameters(viewSchema, Object.fromEntries(values) as QueryValues);
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}
