import { fold } from '#lib/basics/text/words.ts';
import type { ValueCount } from './count-values.ts';

/** A typo is rare, and the right spelling is at least twice as common. */
const MOST_REPEATS = 2;
const LONGEST_VALUE = 100;

/** The more values there are, the likelier it is that two short words are close by chance. */
function shortestWord(valueCount: number): number {
  return valueCount < 1_000 ? 5 : 8;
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

/** Each common value with the rare ones that look like slips in typing it. Digits never differ. */
export function findTypos(values: ValueCount[]): ValueCount[][] {
  const shortest = shortestWord(values.length);
  const texts = values
    .filter(({ value }) => value.length <= LONGEST_VALUE)
    .map((entry) => ({ entry, text: fold(entry.value) }));
  const byHalf = Map.groupBy(
    texts
      .filter(({ entry }) => entry.count > 1)
      .flatMap((each) => halves(each.text, each.text.length).map((half) => ({ ...each, half }))),
    ({ half }) => half,
  );
  // A word that other values use too is a real one.
  const uses = new Map<string, number>();
  for (const { text } of texts) {
    for (const word of text.match(/\p{L}+/gu) ?? []) uses.set(word, (uses.get(word) ?? 0) + 1);
  }

  const groups = new Map<ValueCount, ValueCount[]>();
  for (const { entry, text } of texts) {
    // A name with a country code is spelled rightly.
    if (entry.count > MOST_REPEATS || entry.code || groups.has(entry)) continue;
    if (!text.match(/\p{L}+/gu)?.some((word) => uses.get(word) === 1)) continue;
    const meant = [text.length - 1, text.length, text.length + 1]
      .flatMap((length) => halves(text, length))
      .flatMap((half) => byHalf.get(half) ?? [])
      .find(
        (other) =>
          other.entry.count >= 2 * entry.count &&
          uses.get(mistypedWord(text, other.text, shortest) ?? '') === 1,
      )?.entry;
    if (meant) groups.set(meant, [...(groups.get(meant) ?? [meant]), entry]);
  }
  return [...groups.values()];
}
