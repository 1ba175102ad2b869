import { Header } from 'tar/core';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { formatMegabytes, LIMITS } from '#lib/basics/limits.ts';
import type { OpenFile } from '#lib/storage/files/open-file.ts';
import { cutShort, damaged, notABackup } from './refusals.ts';

const BLOCK = 512;
const CHUNK_BYTES = 2048 * BLOCK;
const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);

/** A file to pack: a buffer, or a stream of known size. */
export type TarFile =
  { name: string; bytes: Buffer } | { name: string; size: number; chunks: AsyncIterable<Buffer> };

export interface TarEntry {
  name: string;
  /** Optional to call: unread entries are skipped at no cost. */
  read: () => Promise<Buffer>;
  stream: () => AsyncIterable<Buffer>;
}

function paddingAfter(size: number): number {
  return (BLOCK - (size % BLOCK)) % BLOCK;
}

export async function* packTar(files: AsyncIterable<TarFile>): AsyncGenerator<Buffer, void> {
  const mtime = new Date();
  for await (const file of files) {
    const { size, chunks } =
      'bytes' in file ? { size: file.bytes.length, chunks: [file.bytes] } : file;
    const block = Buffer.alloc(BLOCK);
    const owner = { uid: 0, gid: 0, mode: 0o600 };
    new Header({ path: file.name, type: 'File', size, mtime, ...owner }).encode(block);
    yield block;
    yield* chunks;
    yield Buffer.alloc(paddingAfter(size));
  }
  yield END_OF_ARCHIVE;
}

async function readAt(file: OpenFile, position: number, length: number): Promise<Buffer> {
  const bytes = await file.readAt(position, length);
  if (bytes.length < length) throw cutShort();
  return bytes;
}

async function* chunksAt(file: OpenFile, start: number, size: number): AsyncGenerator<Buffer> {
  for (let done = 0; done < size; done += CHUNK_BYTES) {
    yield await readAt(file, start + done, Math.min(CHUNK_BYTES, size - done));
  }
}

function decodeHeader(block: Buffer): Header | undefined {
  try {
    const header = new Header(block);
    return header.cksumValid ? header : undefined;
  } catch {
    return undefined;
  }
}

export function entryTooLarge(name: string): Problem {
  const limit = formatMegabytes(LIMITS.backupEntryBytes);
  return new Problem(
    'too-large',
    `${quoted(name)} in the backup unpacks to more than the limit of ${limit}.`,
  );
}

/** The archive's files. Their names are only ever compared, and never become paths on disk. */
export async function* tarEntries(file: OpenFile): AsyncGenerator<TarEntry, void> {
  if (file.size < BLOCK) throw notABackup();
  for (let position = 0; ;) {
    const block = await readAt(file, position, BLOCK);
    if (block.every((byte) => byte === 0)) {
      if (position + END_OF_ARCHIVE.length > file.size) throw cutShort();
      return;
    }
    const header = decodeHeader(block);
    if (header === undefined) {
      throw position === 0 ? notABackup() : damaged(`it cannot be read at byte ${position}`);
    }
    const { path: name = '', size = 0, type } = header;
    if (size > LIMITS.backupEntryBytes) throw entryTooLarge(name);
    const start = position + BLOCK;
    if (type === 'File') {
      yield {
        name,
        read: () => readAt(file, start, size),
        stream: () => chunksAt(file, start, size),
      };
    }
    position = start + size + paddingAfter(size);
  }
}
