export interface Copied {
  text: string;
  /** Spreadsheets also put their cells on the clipboard as an HTML table. */
  isTable: boolean;
}

const LAST_LINE_END = /\r?\n$/;

/** Undefined for a file. A spreadsheet adds a picture of its cells, and that is not one. */
export function readClipboard(data: DataTransfer | null): Copied | undefined {
  const text = data?.getData('text/plain') ?? '';
  const isTable = /<table|<google-sheets/i.test(data?.getData('text/html') ?? '');
  return text === '' || (data?.files.length && !isTable) ? undefined : { text, isTable };
}

/** The text of a single copied cell, or undefined if there are several. */
export function singleValue({ text }: Copied): string | undefined {
  const value = text.replace(LAST_LINE_END, '');
  if (!/[\t\r\n]/.test(value)) return value;
  const inner = value.slice(1, -1);
  const isQuoted = value === `"${inner}"` && !inner.replaceAll('""', '').includes('"');
  return isQuoted ? inner.replaceAll('""', '"') : undefined;
}

/** Whether lines that are pasted into a text of several lines are its paragraphs, and not rows. */
export function isProse({ text, isTable }: Copied, replacesAll: boolean): boolean {
  return !isTable && !(replacesAll && (text.includes('\t') || LAST_LINE_END.test(text)));
}
