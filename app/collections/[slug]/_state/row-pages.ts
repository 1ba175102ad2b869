import type { TableItem } from '#lib/fields/item/projections.ts';
import type { ItemPage } from '#lib/reads/items/list-items.ts';

// After a write, only the pages in sight are read again. The others keep their place in the list,
// marked as stale, until they come into sight. So a save costs the same however far the user has scrolled.

export interface RowPage extends ItemPage<TableItem> {
  /** The filter and the sort. */
  viewKey: string;
  /** The one that it was read from. */
  cursor: string | null;
  isStale: boolean;
}

/** Both ends count. */
export interface Span {
  first: number;
  last: number;
}

/** Rows this near to those in sight count as in sight, so that scrolling finds them current. */
const MARGIN = 20;

/** A page that does not begin where the one before it now ends may repeat or miss rows. */
export function isCurrent(page: RowPage, cursor: string | null): boolean {
  return !page.isStale && page.cursor === cursor;
}

export function areCurrent(pages: RowPage[], { first, last }: Span): boolean {
  return pages.every(
    (page, index) =>
      index < first || index > last || isCurrent(page, pages[index - 1]?.nextCursor ?? null),
  );
}

/** Whether all the rows from those in sight on have gone. Those before them most likely have too. */
export function hasLostItsEnd(pages: RowPage[]): boolean {
  return pages.at(-1)?.items.length === 0 && pages.at(-2)?.isStale === true;
}

export interface JoinedPages {
  items: TableItem[];
  /** For each item, the number of its page. */
  pageNumbers: number[];
}

/** An edited item can be on two pages. It is listed where it was seen last. */
export function joinPages(pages: RowPage[]): JoinedPages {
  const homes = new Map<number, RowPage>();
  for (const page of [
    ...pages.filter(({ isStale }) => isStale),
    ...pages.filter(({ isStale }) => !isStale),
  ]) {
    for (const { id } of page.items) homes.set(id, page);
  }
  const kept = pages.map((page) => page.items.filter(({ id }) => homes.get(id) === page));
  return {
    items: kept.flat(),
    pageNumbers: kept.flatMap((items, number) => items.map(() => number)),
  };
}

/** The pages that hold the rows. At an end of the list that takes in those with no row of their own. */
export function pagesOf({ pageNumbers }: JoinedPages, rows: Span): Span {
  const last = pageNumbers[rows.last + MARGIN] ?? Infinity;
  const first =
    rows.first <= MARGIN ? 0 : pageNumbers[Math.min(rows.first, pageNumbers.length) - MARGIN];
  return { first: first ?? 0, last };
}
