import { stepFrom } from './step-from.ts';

interface Listed {
  id: number;
}

/** Walks the earlier list from `start`, and returns the new index of the first item still listed. */
function firstStillListed(earlier: Listed[], start: number, way: number, now: Listed[]): number {
  const places = new Map(now.map(({ id }, place) => [id, place]));
  for (let index = start; index >= 0 && index < earlier.length; index += way) {
    const place = places.get(earlier[index]?.id ?? 0);
    if (place !== undefined) return place;
  }
  return -1;
}

/** Whether the item at `place` in the earlier list is gone, or no longer between its neighbours. */
export function hasMoved(earlier: Listed[], place: number, now: Listed[]): boolean {
  if (place < 0 || earlier === now) return false;
  const current = now.findIndex(({ id }) => id === earlier[place]?.id);
  const before = firstStillListed(earlier, place - 1, -1, now);
  const after = firstStillListed(earlier, place + 1, 1, now);
  return current < 0 || current < before || (after >= 0 && current > after);
}

/** Finds the item that was `step` rows from `place` before the list changed, and gives its index now. */
export function stepFromEarlier(
  earlier: Listed[],
  place: number,
  step: number,
  now: Listed[],
): number | undefined {
  const wanted = stepFrom(place, step, earlier.length);
  const found = wanted === undefined ? -1 : firstStillListed(earlier, wanted, Math.sign(step), now);
  return found < 0 ? undefined : found;
}
