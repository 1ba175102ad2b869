import { filledTexts, type TableRow } from './table.ts';

const MOST_FOOTER_ROWS = 10;

/** `Total`, `Total: 3` or `Total (3 items)`, but not `Total Eclipse`. */
const TOTAL =
  /^(?:totals?|grand total|summe|gesamt(?:summe)?|insgesamt|totale|totaal|razem|итого|всего)(?: \d+)?(?: rows| items| records)? ?(?:$|[:(])/i;

/** These words can also be item names, so they mark a footer only in a row that is set apart. */
const SUM = /^(?:sum|somme|suma|soma):?$/i;

const CLOSING_NOTE =
  /^(?:[-*=# ]*end of (?:the )?(?:list|report|file|data|export)|(?:generated|exported|printed) (?:on|by|at|from|with|\d)|source:|page \d+ of|\(?\d+ (?:rows?|items?|records?)\b|# |©)/i;

export interface FooterFilter {
  /** Takes the next row, and gives back the rows that have proved to be items. */
  pass: (row: TableRow, followsGap: boolean) => TableRow[];
  /** The rows still held back. At the end of the file, they are its footer. */
  held: () => TableRow[];
}

/** Holds back rows that look like a footer, until an ordinary row shows that they are not. */
export function footerFilter(tableWidth: number): FooterFilter {
  let held: TableRow[] = [];
  let isFirst = true;
  let gapsAreUsual = false;
  let hasOneCellItems = false;

  function looksLikeFooter(row: TableRow, isSetApart: boolean): boolean {
    const texts = filledTexts(row);
    const [first = ''] = texts;
    if (texts.length < tableWidth && TOTAL.test(first)) return true;
    if (isSetApart && [TOTAL, SUM, CLOSING_NOTE].some((pattern) => pattern.test(first)))
      return true;
    if (texts.length > 1 || tableWidth === 1) return false;
    return CLOSING_NOTE.test(first) || (isSetApart && !hasOneCellItems);
  }

  function pass(row: TableRow, followsGap: boolean): TableRow[] {
    const isSetApart = held.length > 0 || (followsGap && !gapsAreUsual);
    const mayBeFooter = !isFirst && held.length < MOST_FOOTER_ROWS;
    isFirst = false;

    if (mayBeFooter && looksLikeFooter(row, isSetApart)) {
      held.push(row);
      return [];
    }
    gapsAreUsual = followsGap;
    hasOneCellItems ||= filledTexts(row).length === 1;
    const items = [...held, row];
    held = [];
    return items;
  }

  return { pass, held: () => held };
}
