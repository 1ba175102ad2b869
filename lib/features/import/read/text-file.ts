import { createReadStream } from 'node:fs';
import iconv from 'iconv-lite';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { detectEncoding } from './detect-encoding.ts';
import type { ReadContext } from './table.ts';

export interface TextFile {
  /** The start of the text: enough to tell its format and layout. */
  sample: string;
  /** Each call decodes the file from its start. */
  chunks: () => AsyncGenerator<string>;
}

/** Replaces a byte that could not be decoded. */
export const DAMAGE_MARK = '\uFFFD';

const SAMPLE_LENGTH = 128 * 1024;

/** DOS programs end a file with Ctrl-Z, and some others pad it with zeros. */
const END_OF_FILE_MARKS = new Set(['\x1A', '\0']);

/** Text copied from a chat or a wiki often comes inside a Markdown code block. */
const OPENING_FENCE = /^```\w*(?=[\r\n])/;
const CLOSING_FENCE = /(?<=[\r\n])```\s*$/;

export async function openTextFile(file: string, context: ReadContext): Promise<TextFile> {
  const encoding = context.options.encoding ?? (await detectEncoding(file, context));
  const shownEncoding = quoted(encoding);
  if (!iconv.encodingExists(encoding)) {
    throw new Problem(
      'malformed',
      `--encoding ${shownEncoding} is not known. Try utf-8, utf-16le, windows-1252 or macintosh.`,
    );
  }

  const chunks = (): AsyncGenerator<string> => decode(file, encoding, context.signal);
  let sample = '';
  for await (const chunk of chunks()) {
    sample += chunk;
    if (sample.length >= SAMPLE_LENGTH) break;
  }
  return { sample, chunks };
}

async function* decode(
  file: string,
  encoding: iconv.Encoding,
  signal: AbortSignal | undefined,
): AsyncGenerator<string> {
  const decoder = iconv.getDecoder(encoding);
  // One chunk is held back, so that the last one is known to be the last.
  let held: string | undefined;
  for await (const bytes of createReadStream(file) as AsyncIterable<Buffer>) {
    signal?.throwIfAborted();
    const text = decoder.write(bytes);
    if (held === undefined) {
      held = text.replace(OPENING_FENCE, '');
    } else {
      yield markZeros(held);
      held = text;
    }
  }
  const last = withoutEndMarks((held ?? '') + (decoder.end() ?? ''));
  yield markZeros(last.replace(CLOSING_FENCE, ''));
}

/** PostgreSQL cannot store a zero byte, so it counts as damage. */
function markZeros(text: string): string {
  return text.replaceAll('\0', DAMAGE_MARK);
}

function withoutEndMarks(text: string): string {
  let end = text.length;
  while (END_OF_FILE_MARKS.has(text.charAt(end - 1))) end -= 1;
  return text.slice(0, end);
}

/** False for bytes that are no text, and for the markup of a document. */
export function isPlainText(sample: string): boolean {
  const controls = sample.match(/(?![\t\n\r])\p{Cc}/gu)?.length ?? 0;
  // The header of a binary file is padded with zeros, which are marked as damage by now.
  const isPadded = sample.slice(0, 512).includes(DAMAGE_MARK.repeat(32));
  const isBinary = isPadded || (controls > 3 && controls > sample.length / 25);
  const markup = /^\s*(?:%PDF-|<\?xml|<!doctype|<html|<table|\{\\rtf|<[\w:.-]+(?:\s[^<>]*)?>\s*<)/i;
  return !isBinary && !markup.test(sample);
}
