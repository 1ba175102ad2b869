import type { ValueCount } from './count-values.ts';

/** A typo is rare, and the right spelling is at least twice as common. */
const MOST_REPEATS = 2;
const LONGEST_VALUE = 100;
/** Of the values that share a half, only the commonest are tried, so the work stays linear. */
const MOST_COMPARED = 20;

/** The more values there are, the likelier it is that two short words are close by chance. */
function shortestWord(valueCount: number): number {
  return valueCount < 1_000 ? 5 : 10;
}

/** Another letter makes another word (`Burton`, `Barton`) more often than a missing one does. */
const EXTRA_FOR_OTHER_LETTER = 3;

function firstDifference(first: string, second: string): number {
  let at = 0;
  while (at < first.length && first[at] === second[at]) at += 1;
  return at;
}

/** The word of `typed` that is one slip away from `meant`, if they are otherwise the same. */
function mistypedWord(typed: string, meant: string, shortest: number): string | undefined {
  const at = firstDifference(typed, meant);
  const [rest, meantRest] = [typed.slice(at), meant.slice(at)];
  const start = /\p{L}+$/u.exec(typed.slice(0, at))?.[0];
  const [end = '', meantEnd = ''] = [rest, meantRest].map((each) => /^\p{L}+/u.exec(each)?.[0]);
  // People seldom slip on the first letter, and endings tell words apart: `Roman`, `Romans`.
  if (start === undefined || end === '' || meantEnd === '') return undefined;

  const isSwap = end.length > 1 && `${rest[1]}${rest[0]}${rest.slice(2)}` === meantRest;
  const isSlip = isSwap || rest.slice(1) === meantRest || rest === meantRest.slice(1);
  const isOtherLetter = end.length > 1 && rest.slice(1) === meantRest.slice(1);
  const needed = isSlip ? shortest : shortest + EXTRA_FOR_OTHER_LETTER;
  const isTypo = (isSlip || isOtherLetter) && (start + meantEnd).length >= needed;
  return isTypo && rest !== meantRest ? start + end : undefined;
}

/** One slip leaves either half of a text of this length as it was. */
function halves(text: string, length: number): string[] {
  const half = Math.floor((length - 1) / 2);
  return [`${length}<${text.slice(0, half)}`, `${length}>${text.slice(text.length - half)}`];
}

export interface FoldedValue {
  entry: ValueCount;
  /** Without case or accents. */
  text: string;
}

function indexByHalves(values: FoldedValue[]): Map<string, FoldedValue[]> {
  const index = new Map<string, FoldedValue[]>();
  for (const value of values) {
    for (const half of halves(value.text, value.text.length)) {
      const sharing = index.get(half) ?? [];
      if (sharing.length < MOST_COMPARED) sharing.push(value);
      index.set(half, sharing);
    }
  }
  return index;
}

function wordUses(values: FoldedValue[]): Map<string, number> {
  const uses = new Map<string, number>();
  for (const { text } of values) {
    for (const word of text.match(/\p{L}+/gu) ?? []) uses.set(word, (uses.get(word) ?? 0) + 1);
  }
  return uses;
}

/** Each common value with the rare ones that look like slips in typing it. Digits never differ. */
export function findTypos(values: FoldedValue[]): ValueCount[][] {
  const shortest = shortestWord(values.length);
  const long = values.filter(
    ({ text }) => text.length >= shortest - 1 && text.length <= LONGEST_VALUE,
  );
  const common = indexByHalves(long.filter(({ entry }) => entry.count > 1));
  if (common.size === 0) return [];
  const uses = wordUses(long);
  // A word that another value uses too is a real one, as is the name of a country with a code.
  const isOwn = (word = ''): boolean => word.length >= shortest - 1 && uses.get(word) === 1;
  const suspects = long.filter(
    ({ entry, text }) =>
      entry.count <= MOST_REPEATS && !entry.code && text.match(/\p{L}+/gu)?.some(isOwn),
  );

  const groups = new Map<ValueCount, ValueCount[]>();
  const typos = new Set<ValueCount>();
  for (const { entry, text } of suspects) {
    const meant = [text.length - 1, text.length, text.length + 1]
      .flatMap((length) => halves(text, length))
      .flatMap((half) => common.get(half) ?? [])
      .find(
        (other) =>
          other.entry.count >= 2 * entry.count &&
          !typos.has(other.entry) &&
          isOwn(mistypedWord(text, other.text, shortest)),
      )?.entry;
    if (meant === undefined) continue;
    typos.add(entry);
    groups.set(meant, [...(groups.get(meant) ?? [meant]), entry]);
  }
  return [...groups.values()];
}
