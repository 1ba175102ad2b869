/** Splits at the separator. With bars, as Vitrine exports them, `\|` and `\\` are escapes. */
export function splitList(text: string, separator: string): string[] {
  if (separator !== '|' || !text.includes('\\')) return text.split(separator);
  const entries = text.match(/(?:\\[\\|]|[^|])+/g) ?? [];
  return entries.map((entry) => entry.replace(/\\([\\|])/g, '$1'));
}

/** The inverse of splitting at bars. */
export function joinList(entries: string[]): string {
  return entries.map((entry) => entry.replace(/[\\|]/g, '\\$&')).join('|');
}

/** Ordered from most to least likely to be a separator when it appears. */
export const LIST_SEPARATORS = ['|', ';', '\n', ','];

/** A mark in fewer texts than this share of the commonest one's is part of a value. */
const STRAY_SHARE = 0.05;

/** Takes the number of texts that hold each mark. */
export function likeliestSeparator(counts: ReadonlyMap<string, number>): string {
  const most = Math.max(...counts.values());
  return LIST_SEPARATORS.find((mark) => (counts.get(mark) ?? 0) >= most * STRAY_SHARE) ?? '|';
}

/** As `splitList`, but the commas of `Cent (Dime, USD)` and `2,5 Gulden` separate nothing. */
export function splitValues(text: string, separator: string): string[] {
  if (separator !== ',') return splitList(text, separator);
  const value = text.includes(' ')
    ? /(?:\([^()]*\)|(?<=\d),(?=\d)|[^,])+/g
    : /(?:\([^()]*\)|[^,])+/g;
  return text.match(value) ?? [];
}
