import { mapValues } from '#lib/basics/records.ts';
import {
  DATE_WORDS,
  HEAD_WORDS,
  MAKING_WORDS,
  OTHER_SUBJECTS,
  THING_WORDS,
} from './header-words.ts';
import { fillerWords, foldedSet, foldHeader, headerWords } from './match-header.ts';

export type WordedField = keyof typeof HEAD_WORDS;

/** `plain` if every word of the header is accounted for, as in `Asset Name` or `Vintage`. */
export type WordMatch = 'plain' | 'partial';

const heads = mapValues(HEAD_WORDS, (list) => foldedSet(list));
const things = foldedSet(THING_WORDS);
const making = foldedSet(MAKING_WORDS);
const dateWords = foldedSet(DATE_WORDS);
const otherSubjects = foldedSet(OTHER_SUBJECTS);

const SHORTEST_JOINED = { head: 4, rest: 3 };
const joinable = [...Object.values(heads).flatMap((set) => [...set]), 'date', 'datum'].filter(
  (word) => word.length >= SHORTEST_JOINED.head,
);

/** `objectname` and `Herstellungsjahr` are two words each. */
function splitJoined(word: string): string[] {
  if (joinable.includes(word)) return [word];
  for (const head of joinable.filter(
    ({ length }) => word.length >= length + SHORTEST_JOINED.rest,
  )) {
    if (word.endsWith(head)) return [word.slice(0, -head.length), head];
    if (word.startsWith(head)) return [head, word.slice(head.length)];
  }
  return [word];
}

/** German joins words with an s, and English counts them with one. */
function has(set: Set<string>, word: string): boolean {
  return set.has(word) || set.has(word.replace(/s$/, ''));
}

function wordsOf(header: string): string[] {
  return headerWords(header).flatMap((word) =>
    has(otherSubjects, word) ? [word] : splitJoined(word),
  );
}

/** True for `Artist name`, `Kaufjahr` or `Country of birth`. */
export function isAboutOthers(header: string): boolean {
  return wordsOf(header).some((word) => has(otherSubjects, word));
}

/** True for `Minted` or `Manufacture date`. */
export function isDateOfMaking(header: string): boolean {
  const words = wordsOf(header).filter((word) => !fillerWords.has(word) && !dateWords.has(word));
  return words.length > 0 && words.every((word) => has(making, word));
}

export function isThing(header: string): boolean {
  return things.has(foldHeader(header));
}

/** Whether the header has the field's word in it, and is about the item. */
export function matchWords(header: string, field: WordedField): WordMatch | undefined {
  const words = wordsOf(header);
  const others = words.filter((word) => !heads[field].has(word));
  if (others.length === words.length || isAboutOthers(header)) return undefined;
  const isPlain = (word: string): boolean =>
    fillerWords.has(word) || has(things, word) || (field !== 'name' && has(making, word));
  return others.every(isPlain) ? 'plain' : 'partial';
}
