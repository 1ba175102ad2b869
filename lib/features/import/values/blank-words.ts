/** What people and programs write in a cell that has no value, in lower case. */
const BLANK_WORDS = new Set([
  ...['na', 'n/a', 'n.a.', '#n/a', '<na>', '#nv', 'k.a.', 'k. a.', 'n/d', '#n/d', 'n.v.t.', 'н/д'],
  ...['null', '(null)', '\\n', 'nan', 'nat', '(blank)', '(empty)'],
  ...['-', '--', '---', '–', '—', '−'],
]);

const LONGEST = Math.max(...Array.from(BLANK_WORDS, (word) => word.length));

/** These spellings can be real names or words, so they do not count as blank. */
const CASE_MATTERS = new Set(['Na', 'Nan', 'Nat', 'nat', 'NAT', 'Null']);

export function isBlankWord(text: string): boolean {
  return text.length <= LONGEST && BLANK_WORDS.has(text.toLowerCase()) && !CASE_MATTERS.has(text);
}

/** `None` can be a real answer in text, as for a watermark, but not where a number or date goes. */
export function lacksValue(text: string): boolean {
  return text === '' || text === 'None' || isBlankWord(text);
}
