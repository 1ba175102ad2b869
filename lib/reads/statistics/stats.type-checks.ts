// Checked by the compiler, and never run.
import type { GroupOf } from './stats-result.ts';

type Group = GroupOf<'country' | 'custom.grade', 'count' | 'sum:price' | 'avg:custom.weight'>;

export function readsWhatItAskedFor(group: Group): unknown[] {
  const country: string | null = group.country;
  const count: number = group.count;
  const amounts: Record<string, string> = group.sumPrice;
  return [country, count, amounts, group.custom.grade, group.avgCustom.weight];
}

export function cannotReadTheRest(group: Group): unknown[] {
  return [
    // @ts-expect-error -- it is not grouped by decade
    group.decade,
    // @ts-expect-error -- the average price was not asked for
    group.avgPrice,
  ];
}
