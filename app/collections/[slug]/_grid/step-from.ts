/**
 * Where a step leads among `count` items, if anywhere. A step down is as long as a row is, and ends
 * on the last item if the row below is shorter. From no place, which is -1, it leads to the first.
 */
export function stepFrom(place: number, step: number, count: number): number | undefined {
  if (place < 0) return step > 0 && count > 0 ? 0 : undefined;
  if (step < 0) return place + step >= 0 ? place + step : undefined;
  const last = count - 1;
  const hasRowBelow = Math.floor(place / step) < Math.floor(last / step);
  return hasRowBelow ? Math.min(place + step, last) : undefined;
}
