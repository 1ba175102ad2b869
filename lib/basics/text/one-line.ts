/** Each break, with the spaces round it, becomes a space. One pattern for that would be quadratic. */
export function oneLine(text: string): string {
  const lines = text.split(/[\r\n]+/).map((line) => line.trim());
  return lines.filter((line) => line !== '').join(' ');
}
