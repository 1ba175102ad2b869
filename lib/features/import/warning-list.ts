import type { ImportWarning } from './import-source.ts';

const KEPT_OF_A_CAUSE = 3;

/** A file may have a warning for each of a million rows, so only the first of each cause are kept. */
export interface WarningList {
  /** In the order of their arrival. The very first of a cause counts those that are not kept. */
  first: (ImportWarning & { more?: number })[];
  count: number;
}

/** The warnings of one column and cause. */
export interface WarningGroup {
  examples: [ImportWarning, ...ImportWarning[]];
  count: number;
}

function causeOf({ cause, message }: ImportWarning): string {
  return cause ?? message;
}

export function warningCollector(): { list: WarningList; add: (warning: ImportWarning) => void } {
  const list: WarningList = { first: [], count: 0 };
  const causes = new Map<string, WarningList['first']>();

  function add(warning: ImportWarning): void {
    list.count += 1;
    const kept = causes.get(causeOf(warning)) ?? [];
    const [leader] = kept;
    if (leader && kept.length === KEPT_OF_A_CAUSE) {
      leader.more = (leader.more ?? 0) + 1;
      return;
    }
    const copy = { ...warning };
    causes.set(causeOf(warning), [...kept, copy]);
    list.first.push(copy);
  }
  return { list, add };
}

/** A cause with few warnings gives a group for each of them, since nothing is gained by hiding any. */
export function groupWarnings(warnings: WarningList['first']): WarningGroup[] {
  const byCause = Map.groupBy(warnings, causeOf);
  return warnings.flatMap((warning): WarningGroup[] => {
    const [leader = warning, ...others] = byCause.get(causeOf(warning)) ?? [];
    const { more } = leader;
    if (more === undefined) return [{ examples: [warning], count: 1 }];
    return warning === leader
      ? [{ examples: [leader, ...others], count: 1 + others.length + more }]
      : [];
  });
}
