import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import { type View, viewValues } from './view.ts';

interface Place {
  /** A page below the collection's own. */
  segment?: 'statistics' | null;
  /** The id of the item to open. */
  item?: number;
}

/** Where a link to the view goes. */
export function viewAddress(slug: string, view: View, { segment, item }: Place = {}): string {
  const path = segment ? `/collections/${slug}/${segment}` : `/collections/${slug}`;
  const query = toQueryString({ ...viewValues(view), item: item ? [String(item)] : [] });
  return query === '' ? path : `${path}?${query}`;
}
