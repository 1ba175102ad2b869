/** Turns each line break and its surrounding spaces into a space. A single regex would be quadratic. */
export function oneLine(text: string): string {
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  return lines.filter((line) => line !== '').join(' ');
}
