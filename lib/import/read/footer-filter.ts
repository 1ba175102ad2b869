import { filledTexts, type TableRow } from './table.ts';

const MOST_FOOTER_ROWS = 10;

const TOTAL_WORDS =
  'totals?|grand total|sum|summe|gesamt(?:summe)?|insgesamt|somme|suma|soma|totale|totaal|razem|итого|всего';

/** `Total`, `Total: 3` or `Total (3 items)`, but not `Total Eclipse`. */
const TOTAL = new RegExp(`^(?:${TOTAL_WORDS})(?: rows| items| records)? ?(?:$|[:(\\d])`, 'i');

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

  function looksLikeFooter(row: TableRow, isSetApart: boolean): boolean {
    const texts = filledTexts(row);
    const [first = ''] = texts;
    if (texts.length < tableWidth && TOTAL.test(first)) return true;
    if (texts.length > 1) return isSetApart && (TOTAL.test(first) || CLOSING_NOTE.test(first));
    return tableWidth > 1 && (isSetApart || CLOSING_NOTE.test(first));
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
    const items = [...held, row];
    held = [];
    return items;
  }

  return { pass, held: () => held };
}
