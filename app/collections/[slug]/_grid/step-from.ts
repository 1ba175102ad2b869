/**
 * The index after moving `step` items, or undefined at an end. Moving down into a shorter last row
 * lands on the last item. From -1, meaning no active item, a step leads to the first.
 */
export function stepFrom(place: number, step: number, count: number): number | undefined {
  if (place < 0) return step > 0 && count > 0 ? 0 : undefined;
  if (step < 0) return place + step >= 0 ? place + step : undefined;
  const last = count - 1;
  const hasRowBelow = Math.floor(place / step) < Math.floor(last / step);
  return hasRowBelow ? Math.min(place + step, last) : undefined;
}
