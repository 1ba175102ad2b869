import type { FileHandle } from 'node:fs/promises';
import { Header } from 'tar/core';
import { formatMegabytes, LIMITS } from '#lib/config/limits.ts';
import { Problem, quoted } from '#lib/errors/problem.ts';
import { cutShort, damaged, notABackup } from './refusals.ts';

const BLOCK = 512;
const END_OF_ARCHIVE = Buffer.alloc(2 * BLOCK);

export interface TarFile {
  name: string;
  bytes: Buffer;
}

export interface TarEntry {
  name: string;
  /** An entry that is not read costs nothing to pass. */
  read: () => Promise<Buffer>;
}

function paddingAfter(size: number): number {
  return (BLOCK - (size % BLOCK)) % BLOCK;
}

export async function* packTar(files: AsyncIterable<TarFile>): AsyncGenerator<Buffer, void> {
  const mtime = new Date();
  for await (const { name, bytes } of files) {
    const block = Buffer.alloc(BLOCK);
    const owner = { uid: 0, gid: 0, mode: 0o600 };
    new Header({ path: name, type: 'File', size: bytes.length, mtime, ...owner }).encode(block);
    yield block;
    yield bytes;
    yield Buffer.alloc(paddingAfter(bytes.length));
  }
  yield END_OF_ARCHIVE;
}

async function readAt(handle: FileHandle, position: number, length: number): Promise<Buffer> {
  const bytes = Buffer.allocUnsafe(length);
  for (let filled = 0; filled < length;) {
    const { bytesRead } = await handle.read(bytes, filled, length - filled, position + filled);
    if (bytesRead === 0) throw cutShort();
    filled += bytesRead;
  }
  return bytes;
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
export async function* tarEntries(handle: FileHandle): AsyncGenerator<TarEntry, void> {
  const { size: fileSize } = await handle.stat();
  if (fileSize < BLOCK) throw notABackup();
  for (let position = 0; ;) {
    const block = await readAt(handle, position, BLOCK);
    if (block.every((byte) => byte === 0)) {
      if (position + END_OF_ARCHIVE.length > fileSize) throw cutShort();
      return;
    }
    const header = decodeHeader(block);
    if (header === undefined) {
      throw position === 0 ? notABackup() : damaged(`it cannot be read at byte ${position}`);
    }
    const { path: name = '', size = 0, type } = header;
    if (size > LIMITS.backupEntryBytes) throw entryTooLarge(name);
    const start = position + BLOCK;
    if (type === 'File') yield { name, read: () => readAt(handle, start, size) };
    position = start + size + paddingAfter(size);
  }
}
