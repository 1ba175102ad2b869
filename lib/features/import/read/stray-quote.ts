/** A quote that has not closed after this many lines is judged on them. */
const MOST_LINES = 20;

interface OpenQuote {
  text: string;
  delimiter: string;
  /** The number of cells in a row of the file. */
  width: number;
  recordStart: number;
  /** The position of the closing quote, or -1. */
  closing: number;
  isLast: boolean;
}

/**
 * The number of lines up to the closing quote, if each is a whole row with quotes taken as text, and
 * else 0. Undefined if the text ends too soon to tell.
 */
export function rowsInQuotes(quote: OpenQuote): number | undefined {
  const { text, delimiter, width, recordStart, closing, isLast } = quote;
  const line = /([^\r\n]*)([\r\n]+|$)/y;
  line.lastIndex = recordStart;
  let count = 0;
  while (count < MOST_LINES && line.lastIndex < text.length) {
    const [, content = '', end] = line.exec(text) ?? [];
    if (end === '' && !isLast) return undefined;
    if (content.split(delimiter).length !== width) return 0;
    count += 1;
    if (closing !== -1 && line.lastIndex > closing) return count;
  }
  return isLast || count === MOST_LINES ? count : undefined;
}
