import { Tokenizer, TokenParser, type TokenParserOptions, TokenType } from '@streamparser/json';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatMegabytes } from '#lib/basics/limits.ts';
import { JsonNumber } from './json-cells.ts';
import { LONGEST_RECORD } from './table.ts';

export interface JsonRecord {
  /** The line on which the value ends. */
  line: number;
  /** Its key or position in what holds it. */
  key: string | number | undefined;
  value: unknown;
}

/** Remembers how a number was written, since a float holds only 15 digits for sure. */
class ExactTokenizer extends Tokenizer {
  lastNumber = '';

  protected override parseNumber(digits: string): number {
    this.lastNumber = digits;
    return Number(digits);
  }
}

/** A parser of one or more JSON values in a row. Each number comes as a `JsonNumber`. */
export function jsonParser(
  options: TokenParserOptions,
  onValue: TokenParser['onValue'],
): { write: (text: string) => void; end: () => void } {
  const tokenizer = new ExactTokenizer();
  const parser = new TokenParser({ ...options, separator: '' });
  parser.onValue = onValue;
  tokenizer.onToken = (token) => {
    if (token.token === TokenType.NUMBER) {
      // The parser passes a number's value on without looking at it.
      parser.write({ ...token, value: new JsonNumber(tokenizer.lastNumber) as unknown as number });
    } else {
      parser.write(token);
    }
  };
  return {
    write: (text) => tokenizer.write(text),
    end: () => {
      tokenizer.end();
      if (!parser.isEnded) parser.end();
    },
  };
}

/** Explanations for the most common syntax errors, by the token that the parser did not expect. */
const USUAL_FAULTS: [unexpected: RegExp, cause: string][] = [
  [/"[NI]"/, 'JSON has no NaN, Infinity or None. Write null, and put text in double quotes'],
  [/"[/#]"/, 'JSON has no comments'],
  [/"'"/, 'JSON takes double quotes, not single ones'],
  [
    /RIGHT_BRAC(?:KET|E) .* in state (?:VALUE|KEY)/,
    'a value is missing, or a comma follows the last one',
  ],
];

function describeFault(error: unknown): string {
  const message = errorMessage(error);
  const [reason = ''] = message.split(/ at (?:chunk )?position| in state|\. /);
  return USUAL_FAULTS.find(([unexpected]) => unexpected.test(message))?.[1] ?? reason;
}

/** Streams the values at a path such as `$.items.*`, one batch for each chunk. */
export async function* jsonRecords(
  chunks: AsyncIterable<string>,
  path: string,
): AsyncGenerator<JsonRecord[]> {
  const records: JsonRecord[] = [];
  let line = 1;
  let unfinishedLength = 0;
  const parser = jsonParser({ paths: [path], keepStack: false }, ({ key, value }) => {
    records.push({ line, key, value });
  });

  function atLine(parse: () => void): void {
    try {
      parse();
    } catch (cause) {
      const reason = describeFault(cause);
      throw new Problem('invalid', `The JSON is not valid on line ${line}: ${reason}.`, { cause });
    }
  }

  for await (const chunk of chunks) {
    // The parser counts no lines, so it is given one at a time.
    for (const piece of chunk.match(/[^\n]*\n|[^\n]+/g) ?? []) {
      atLine(() => parser.write(piece));
      if (piece.endsWith('\n')) line += 1;
    }
    unfinishedLength = records.length > 0 ? 0 : unfinishedLength + chunk.length;
    if (unfinishedLength > LONGEST_RECORD) {
      const limit = formatMegabytes(LONGEST_RECORD);
      throw new Problem('too-large', `The item at line ${line} is over the limit of ${limit}.`);
    }
    yield records.splice(0);
  }
  atLine(parser.end);
  yield records;
}
