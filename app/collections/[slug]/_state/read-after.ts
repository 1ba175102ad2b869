import { Problem } from '#lib/basics/errors/problem.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { ItemPage } from '#lib/reads/items/list-items.ts';
import type { RowPage } from './row-pages.ts';

/** Reads afresh up to `count` rows that follow the shown ones, whether they are loaded or not. */
export async function readAfter(
  load: (cursor: string | null) => Promise<ItemPage<TableItem>>,
  pages: RowPage[],
  shown: TableItem[],
  count: number,
): Promise<TableItem[]> {
  if (count <= 0) return [];
  const isLast = ({ id }: TableItem): boolean => id === shown.at(-1)?.id;
  let page = await load(pages.find(({ items }) => items.some(isLast))?.cursor ?? null);
  const place = page.items.findIndex(isLast);
  if (place < 0) throw new Problem('conflict', 'The rows have moved meanwhile. Try again.');

  // A row that is held in its place on the screen may by now sort further down.
  const shownIds = new Set(shown.map(({ id }) => id));
  const isUnseen = ({ id }: TableItem): boolean => !shownIds.has(id);
  const rows = page.items.slice(place).filter(isUnseen);
  while (rows.length < count && page.nextCursor !== null) {
    page = await load(page.nextCursor);
    rows.push(...page.items.filter(isUnseen));
  }
  return rows.slice(0, count);
}
