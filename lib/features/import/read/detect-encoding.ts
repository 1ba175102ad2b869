import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import iconv from 'iconv-lite';
import { quoted } from '#lib/basics/errors/problem.ts';
import { guessCodePage } from './guess-code-page.ts';
import type { ReadContext } from './table.ts';

/** UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

const HEAD_BYTES = 4096;
const EVIDENCE_BYTES = 32 * 1024;

/** A code page has no byte-order mark and can only be guessed, so it comes with a warning. */
export async function detectEncoding(file: string, context: ReadContext): Promise<string> {
  const head = await buffer(createReadStream(file, { end: HEAD_BYTES - 1 }));
  const start = head.toString('hex', 0, 4);
  const unicode = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? utf16(head);
  if (unicode) return unicode;

  const evidence = await passagesBeyondAscii(file, context.signal);
  if (isMostlyUtf8(evidence)) return 'utf-8';

  const codePage = guessCodePage(evidence);
  const example = /\p{L}*\P{ASCII}\p{L}*/u.exec(iconv.decode(evidence, codePage))?.[0] ?? '';
  context.warn({
    message:
      `The file is not UTF-8, and is read as ${codePage}. ` +
      `If ${quoted(example)} looks wrong, name the right one with --encoding.`,
  });
  return codePage;
}

/** In UTF-16 every digit, delimiter and line end has a zero byte, always on the same side. */
function utf16(head: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  const zerosAt = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (even + odd < Math.max(2, head.length / 20)) return undefined;
  if (odd > even * 4) return 'utf-16le';
  return even > odd * 4 ? 'utf-16be' : undefined;
}

/** The first accent may come late in a large file, so the search goes on until it has enough. */
async function passagesBeyondAscii(file: string, signal?: AbortSignal): Promise<Buffer> {
  let passages = '';
  for await (const bytes of createReadStream(file) as AsyncIterable<Buffer>) {
    signal?.throwIfAborted();
    if (isAscii(bytes)) continue;
    const pieces = bytes.toString('latin1').split(/[\r\n\t,;"]/);
    passages += `${pieces.filter((piece) => /\P{ASCII}/u.test(piece)).join('\n')}\n`;
    if (passages.length >= EVIDENCE_BYTES) break;
  }
  return Buffer.from(passages, 'latin1');
}

/** A code page forms a valid UTF-8 sequence only by chance, so a few bad bytes do not decide. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const characters = bytes.toString('utf8').match(/\P{ASCII}/gu) ?? [];
  const damaged = characters.filter((character) => character === '\uFFFD').length;
  return damaged <= characters.length / 2;
}
