import type { QueryValues } from '#lib/basics/parameters/parameters.ts';
import { searchWords } from '#lib/basics/text/words.ts';
import { filterValues } from '#lib/reads/filters/item-filter.ts';
import { RELEVANCE, type Sort, sortText } from '#lib/reads/paging/sort.ts';
import { columnProjection, type ShownColumn } from '#lib/reads/views/columns.ts';
import type { View } from '#lib/reads/views/view.ts';
import { type Caption, captionNames, captionOf, captionProjection } from './caption.ts';
import type { LaidOutCollection } from './get-layout.ts';
import type { Layout } from './layout.ts';

/** A view as it is drawn: what its address leaves open, the collection's layout has decided. */
export interface ShownView extends View {
  sort: Sort;
  columns: ShownColumn[];
  caption: Caption;
}

const BEST_MATCH_FIRST: Sort = [{ field: RELEVANCE, descending: false }];

export function hasSearch({ q }: View): boolean {
  return searchWords(q).length > 0;
}

export function layoutOf({ automatic, chosen }: LaidOutCollection): Layout {
  return { ...automatic, ...chosen };
}

export function showView(view: View, collection: LaidOutCollection): ShownView {
  const layout = layoutOf(collection);
  const usualSort = hasSearch(view) ? BEST_MATCH_FIRST : layout.sort;
  const { columns = layout.columns, sort = usualSort } = view;
  return { ...view, sort, columns, caption: captionOf(columns, collection.customFields) };
}

/** The query for a view's rows, as the items route takes it. */
export function rowsValues(view: ShownView): QueryValues {
  const fields =
    view.display === 'gallery'
      ? captionProjection([...captionNames(view.caption), 'smallImage'])
      : columnProjection(view.columns);
  return { ...filterValues(view), sort: [sortText(view.sort)], fields: [fields.join(',')] };
}
