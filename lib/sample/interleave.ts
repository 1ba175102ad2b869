/** Spreads the lists evenly through one another, keeping the order within each. */
export function interleave<Entry>(...lists: Entry[][]): Entry[] {
  return lists
    .flatMap((list) => list.map((entry, index) => ({ entry, place: index / list.length })))
    .sort((first, second) => first.place - second.place)
    .map(({ entry }) => entry);
}
