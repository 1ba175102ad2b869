import type { TableItem } from '#lib/fields/item/projections.ts';
import type { ItemPage } from '#lib/reads/items/list-items.ts';

// After a write, only the visible pages are refetched. The others stay in the list, marked stale,
// until they are scrolled into view. So a save costs the same however far the user has scrolled.

export interface RowPage extends ItemPage<TableItem> {
  /** The filter and the sort. */
  viewKey: string;
  /** The cursor that this page was loaded with. */
  cursor: string | null;
  isStale: boolean;
}

/** An inclusive range. */
export interface Span {
  first: number;
  last: number;
}

/** Rows this close to the viewport count as visible, so that they are fresh when scrolled to. */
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

/** Whether the refetched last page is empty and follows a stale one, whose rows are likely gone too. */
export function endsInEmptyPage(pages: RowPage[]): boolean {
  return pages.at(-1)?.items.length === 0 && pages.at(-2)?.isStale === true;
}

export interface JoinedPages {
  items: TableItem[];
  /** For each item, the number of its page. */
  pageNumbers: number[];
}

/** An edited item can be on two pages. It is listed once, and a fresh page wins over a stale one. */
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

/** The pages that hold the rows. At either end of the list, empty pages are included. */
export function pagesOf({ pageNumbers }: JoinedPages, rows: Span): Span {
  const last = pageNumbers[rows.last + MARGIN] ?? Infinity;
  const first =
    rows.first <= MARGIN ? 0 : pageNumbers[Math.min(rows.first, pageNumbers.length) - MARGIN];
  return { first: first ?? 0, last };
}
