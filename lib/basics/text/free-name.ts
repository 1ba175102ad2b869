/** The name if it is not taken, or else the first of its numbered forms that is not, from 2 on. */
export function freeName(
  name: string,
  taken: ReadonlySet<string>,
  numbered: (number: number) => string,
): string {
  let free = name;
  for (let number = 2; taken.has(free); number += 1) free = numbered(number);
  return free;
}
