const LONGEST_MENTION = 60;

/** Counts characters, so that it never cuts one in half. */
export function firstCharacters(text: string, count: number): string {
  return Array.from(text).slice(0, count).join('');
}

/** The user's text for a message, cut short so that the message stays readable. */
export function shortened(text: string): string {
  if (text.length <= LONGEST_MENTION) return text;
  return `${text.slice(0, LONGEST_MENTION).toWellFormed()}…`;
}
