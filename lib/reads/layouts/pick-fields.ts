import type { Profile } from './profile-field.ts';

const NEARLY_ALL = 0.9;

/** Whether one field only says again what another does, as a set's code does beside its name. */
function repeats(first: Profile, second: Profile): boolean {
  const pairs = first.values.flatMap((value, row) => {
    const other = second.values[row];
    return value !== null && other ? [[value, other] as const] : [];
  });
  const rows = Math.max(first.filled, second.filled) * first.values.length;
  if (pairs.length < NEARLY_ALL * rows) return false;
  if (pairs.filter(([one, other]) => one === other).length >= NEARLY_ALL * pairs.length)
    return true;

  // Values that never recur always pair off, and so tell nothing.
  const counts = [0, 1].map((side) => new Set(pairs.map((pair) => pair[side])).size);
  const combinations = new Set(pairs.map((pair) => pair.join('\0'))).size;
  return combinations * 2 < pairs.length && Math.min(...counts) >= NEARLY_ALL * combinations;
}

/** Adds the best fields to the chosen ones until there are `most`. A score of 0 rules a field out. */
export function pickFields(
  chosen: Profile[],
  candidates: Profile[],
  score: (profile: Profile) => number,
  most: number,
): Profile[] {
  // People put the columns that matter first, so each later one counts for a little less.
  const ranked = candidates
    .map((profile, place) => ({ profile, points: score(profile) * 0.985 ** place }))
    .filter(({ points }) => points > 0)
    .sort((first, second) => second.points - first.points);
  const picked = [...chosen];
  for (const { profile } of ranked) {
    if (picked.length >= most) break;
    if (!picked.some((each) => each === profile || repeats(each, profile))) picked.push(profile);
  }
  return picked;
}
