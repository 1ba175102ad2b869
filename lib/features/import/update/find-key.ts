/** The values of one field: first those of the file's rows, then those of the items. Empty is blank. */
export interface KeyCandidate<Name> {
  name: Name;
  values: string[];
  /** Two records that mostly differ in this field are different things, whatever else they share. */
  identifies: boolean;
}

export interface FoundKey<Name> {
  key: Name[];
  /** The number of rows that have an item. */
  matched: number;
  /** The number of rows whose key an earlier row or several items have. */
  alike: number;
}

const MOST_FIELDS = 6;

/** A number for each record, equal where the keys are. 0 is a key that is all blank. */
type Groups = number[];

function refine(groups: Groups, values: string[]): Groups {
  const numbers = new Map([['0 ', 0]]);
  return groups.map((group, index) => {
    const key = `${group} ${values[index] ?? ''}`;
    const number = numbers.get(key) ?? numbers.size;
    numbers.set(key, number);
    return number;
  });
}

interface Trial {
  groups: Groups;
  /** How many rows would get the right item, were those that are alike paired by chance. */
  rightPairs: number;
  matched: number;
  alike: number;
  distinctRows: number;
}

const NO_PAIRS = { rightPairs: 0, matched: 0, alike: 0, distinctRows: 0 };

function tryGroups<Name>(
  groups: Groups,
  rowCount: number,
  candidates: KeyCandidate<Name>[],
): Trial {
  const trial = { groups, ...NO_PAIRS };
  const pairs: [row: number, item: number][] = [];
  for (const [group, members] of Map.groupBy(groups.keys(), (index) => groups[index])) {
    const rows = members.filter((index) => index < rowCount).length;
    const items = members.length - rows;
    if (group === 0 || rows === 0) continue;
    trial.distinctRows += 1;
    trial.alike += items > 1 ? rows : rows - 1;
    trial.matched += Math.min(rows, items);
    trial.rightPairs += Math.min(rows, items) / Math.max(rows, items);
    if (rows === 1 && items === 1) pairs.push(members as [number, number]);
  }

  // Line numbers that have shifted match well, and so do the coins of another country by their names.
  const areOthers = candidates.some(({ values, identifies }) => {
    const filled = identifies ? pairs.filter(([row, item]) => values[row] && values[item]) : [];
    return filled.filter(([row, item]) => values[row] !== values[item]).length > filled.length / 2;
  });
  return areOthers ? { ...trial, rightPairs: 0, matched: 0 } : trial;
}

function isBetter(trial: Trial, than: Trial): boolean {
  const gain = trial.rightPairs - than.rightPairs;
  return Math.abs(gain) > 1e-6
    ? gain > 0
    : trial.matched > 0 && trial.distinctRows > than.distinctRows;
}

/**
 * Adds the field that pairs the most rows with one item each, for as long as any does. A field whose
 * values have changed loses pairs, and so is left out. Of equals, the earlier candidate is taken.
 */
export function findKey<Name>(candidates: KeyCandidate<Name>[], rowCount: number): FoundKey<Name> {
  const key: Name[] = [];
  const groups = candidates[0]?.values.map(() => 0) ?? [];
  let best: Trial = { groups, ...NO_PAIRS };

  while (key.length < MOST_FIELDS && best.rightPairs < rowCount) {
    const start = best;
    let chosen: Name | undefined;
    for (const { name, values } of candidates.filter((each) => !key.includes(each.name))) {
      const trial = tryGroups(refine(start.groups, values), rowCount, candidates);
      if (isBetter(trial, best)) [best, chosen] = [trial, name];
    }
    if (chosen === undefined) break;
    key.push(chosen);
  }
  return { key, matched: best.matched, alike: best.alike };
}
