/** The latest rows in the earlier order. Rows that have left stay, and new ones come last. */
export function keepOrder<Row extends { id: number }>(earlier: Row[], latest: Row[]): Row[] {
  return [...new Map([...earlier, ...latest].map((row) => [row.id, row])).values()];
}
