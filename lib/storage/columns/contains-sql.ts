// Folding each stored text in SQL takes ten times as long as reading it. So what is looked for is
// unfolded instead, into a pattern that has every way to write each of its letters.
import { sql } from 'kysely';
import { foldSources } from '#lib/basics/text/unfold.ts';
import { fold } from '#lib/basics/text/words.ts';
import type { Sql } from '#lib/storage/database/run-sql.ts';

const sourcesOf = (folded: string): string[] => foldSources().get(folded) ?? [];

/** What a single character can fold to that is longer, such as `ss` and `ae`. */
function expansions(): string[] {
  return [...foldSources().keys()].filter((folded) => Array.from(folded).length > 1);
}

/** A bracket expression. Neighbours become a range, which is far quicker to compile. */
function oneOf(characters: string[]): string {
  const points = new Set(characters.map((character) => character.codePointAt(0) ?? 0));
  const escaped = (point: number): string => `\\x${point.toString(16)}`;
  const ranges = [...points].flatMap((first) => {
    if (points.has(first - 1)) return [];
    let last = first;
    while (points.has(last + 1)) last += 1;
    return last === first ? escaped(first) : `${escaped(first)}-${escaped(last)}`;
  });
  return `[${ranges.join('')}]`;
}

function letterPattern(letter: string, others: string[] = []): string {
  const whole = oneOf([letter, ...[letter, ...others].flatMap(sourcesOf)]);
  // A kana or a Hangul syllable may be stored in pieces.
  const pieces = Array.from(letter.normalize('NFD'));
  if (pieces.length === 1) return whole;
  return `(?:${whole}|${pieces.map((piece) => letterPattern(piece)).join('')})`;
}

function pattern(part: string): string {
  const letters = Array.from(part);
  const longer = expansions();
  // The part may start or end inside a character: "stras" is in "Straße".
  const reachingIn = (letter: string, place: number): string[] => {
    if (letters.length === 1) return longer.filter((each) => each.includes(letter));
    if (place === 0) return longer.filter((each) => each.endsWith(letter));
    return place === letters.length - 1 ? longer.filter((each) => each.startsWith(letter)) : [];
  };
  return letters
    .map((letter, place) => letterPattern(letter, reachingIn(letter, place)))
    .join(`${oneOf(sourcesOf(''))}*`);
}

/** Whether the two can be laid over each other so that they agree in two or more letters. */
function overlaps(expansion: string, part: string): boolean {
  if (part.length < 2) return false;
  if (part.includes(expansion) || expansion.includes(part)) return true;
  return Array.from({ length: expansion.length - 1 }, (_, shorter) => shorter + 2).some(
    (length) =>
      part.startsWith(expansion.slice(-length)) || part.endsWith(expansion.slice(0, length)),
  );
}

/** Whether the text has any of the parts in it, once both are folded. No character is a wildcard. */
export function containsSql(text: Sql, parts: string[]): Sql {
  const folded = parts.map(fold);
  // A pattern cannot let one character stand for several of its letters, so those are spelled out.
  const spelledOut = expansions()
    .filter((expansion) => folded.some((part) => overlaps(expansion, part)))
    .flatMap((expansion) => sourcesOf(expansion).map((character) => ({ character, expansion })))
    .reduce(
      (each, { character, expansion }) => sql`replace(${each}, ${character}, ${expansion})`,
      text,
    );
  const wanted = folded.map(pattern).join('|');
  if (spelledOut === text) return sql`${text} ~ ${wanted}`;
  // Most texts that match do so as they stand, and plain ASCII has nothing to spell out.
  return sql`(${text} ~ ${wanted} or (${text} ~ '[^\\x01-\\x7f]' and ${spelledOut} ~ ${wanted}))`;
}
