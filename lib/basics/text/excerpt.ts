import type { TextRange } from './locate-words.ts';
import { oneLine } from './one-line.ts';

/** Short, so that the match is in sight in a narrow cell. */
const BEFORE = 14;
const AFTER = 60;

/** One line of a text round a part of it. It starts and ends at a space where it can. */
export function excerpt(text: string, [start, end]: TextRange): string {
  const [from, to] = [Math.max(0, start - BEFORE), end + AFTER];
  const [before, after] = [text.slice(from, start), text.slice(end, to)];
  const parts = [
    from === 0 ? before : `…${before.replace(/^\S*\s+/, '')}`,
    text.slice(start, end),
    to >= text.length ? after : `${after.replace(/\s+\S*$/, '')}…`,
  ];
  // A cut may have left half of a character.
  return oneLine(parts.join('').replace(/\p{Surrogate}/gu, ''));
}
