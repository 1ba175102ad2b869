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
