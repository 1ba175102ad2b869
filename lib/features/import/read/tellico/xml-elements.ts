import { SaxesParser } from 'saxes';
import { errorMessage } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { formatCount } from '#lib/basics/limits.ts';

export interface XmlElement {
  name: string;
  attributes: Partial<Record<string, string>>;
  children: XmlElement[];
  text: string;
}

/** Keeps memory bounded: these many can be open, or inside one wanted element. */
const MOST_ELEMENTS = 100_000;

/**
 * Streams the outermost elements of these names, one batch for each chunk. The parser reads no DTD,
 * so it fetches nothing, and refuses any entity that a file defines.
 */
export async function* xmlElements(
  chunks: AsyncIterable<string>,
  names: string[],
  signal?: AbortSignal,
): AsyncGenerator<XmlElement[]> {
  const parser = new SaxesParser({ position: false, xmlns: false } as const);
  const done: XmlElement[] = [];
  const open: XmlElement[] = [];
  let [depth, held] = [0, 0];

  parser.on('opentag', ({ name, attributes }) => {
    if ((depth += 1) + held > MOST_ELEMENTS) {
      const limit = `the limit of ${formatCount(MOST_ELEMENTS)} elements`;
      throw new Problem('too-large', `The XML at line ${parser.line} holds more than ${limit}.`);
    }
    if (open.length === 0 && !names.includes(name)) return;
    const element = { name, attributes, children: [], text: '' };
    open.at(-1)?.children.push(element);
    open.push(element);
    held += 1;
  });
  parser.on('closetag', () => {
    depth -= 1;
    const element = open.pop();
    if (element === undefined || open.length > 0) return;
    done.push(element);
    held = 0;
  });
  for (const event of ['text', 'cdata'] as const) {
    parser.on(event, (text) => {
      const element = open.at(-1);
      if (element) element.text += text;
    });
  }

  try {
    for await (const chunk of chunks) {
      signal?.throwIfAborted();
      parser.write(chunk);
      yield done.splice(0);
    }
    const { line } = parser;
    if (depth > 0) throw new Problem('invalid', `The XML is cut short at line ${line}.`);
    parser.close();
  } catch (cause) {
    if (cause instanceof Problem || signal?.aborted) throw cause;
    const message = `The XML cannot be read on line ${parser.line}: ${errorMessage(cause)}`;
    throw new Problem('invalid', message, { cause });
  }
}
