/** What a product said, in a form that both share: `{ 'row 1': 207, 'country France': 12 }`. */
export type Answer = Record<string, string | number | null>;

export type Count = [value: string | number | null, count: number];

/** The most values that a facet lists. */
export const LISTED_VALUES = 1000;

export function rowsAnswer(rows: { id: number }[]): Answer {
  return Object.fromEntries(rows.map(({ id }, index) => [`row ${index + 1}`, id]));
}

/** Each product cuts a long list at another place among equal counts, so those are left out. */
export function countsAnswer(facet: string, counts: Count[]): Answer {
  const named = counts.filter(([value]) => value !== null).map(([, count]) => count);
  const cut = named.sort((a, b) => b - a)[LISTED_VALUES - 1] ?? 0;
  return Object.fromEntries(
    counts
      .filter(([, count]) => count > cut)
      .map(([value, count]) => [`${facet} ${value ?? '(not set)'}`, count]),
  );
}

export function differences(vitrine: Answer, directus: Answer): string[] {
  const shown = (answer: Answer, key: string): string =>
    key in answer ? JSON.stringify(answer[key]) : 'absent';
  return Object.keys({ ...vitrine, ...directus })
    .filter((key) => vitrine[key] !== directus[key])
    .map((key) => `${key} is ${shown(vitrine, key)}, but ${shown(directus, key)} in Directus`);
}
