/** The name if it is free, or else its first free numbered form, counting from 2. */
export function freeName(
  name: string,
  taken: ReadonlySet<string>,
  numbered: (number: number) => string,
): string {
  let free = name;
  for (let number = 2; taken.has(free); number += 1) free = numbered(number);
  return free;
}
