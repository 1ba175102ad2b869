import type { FieldMatch } from './find-matches.ts';

/** The match that tells why an item was found, unless the fields that are shown tell it as well. */
export function hiddenMatch(
  matches: FieldMatch[],
  shown: readonly string[],
): FieldMatch | undefined {
  const inSight = matches.filter(({ field }) => shown.includes(field));
  const unseen = matches.filter(({ word }) => !inSight.some((seen) => seen.word === word));
  return unseen.find(({ isWhole }) => isWhole) ?? unseen[0];
}
