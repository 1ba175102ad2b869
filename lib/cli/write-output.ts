import { randomUUID } from 'node:crypto';
import { type FileHandle, open, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';

type Chunks = AsyncIterable<Buffer | string>;

async function writeStandardOutput(chunks: Chunks, signal?: AbortSignal): Promise<void> {
  try {
    await pipeline(chunks, process.stdout, { end: false, signal });
  } catch (error) {
    // A reader such as `head` closes the pipe once it has seen enough.
    if (errorCode(error) !== 'EPIPE') throw error;
  }
}

/** Writes to standard output, or atomically to a file. */
export async function writeOutput(
  chunks: Chunks,
  file?: string,
  signal?: AbortSignal,
): Promise<void> {
  if (file === undefined) return writeStandardOutput(chunks, signal);

  const create = (target: string, mode?: number): Promise<FileHandle> =>
    open(target, 'w', mode).catch((cause: unknown) => {
      throw new Problem('invalid', `Cannot write ${file} (${errorCode(cause) ?? '?'}).`, { cause });
    });

  const existing = await stat(file).catch(() => undefined);
  if (existing && !existing.isFile()) {
    // A device or a pipe must be written to, and never replaced.
    await using device = await create(file);
    await writeFile(device, chunks, { signal });
    return;
  }

  const target = existing ? await realpath(file) : file;
  const partial = `${target}.partial-${randomUUID()}`;
  const handle = await create(partial, existing?.mode);
  try {
    await writeFile(handle, chunks, { signal });
    await handle.sync();
    await handle.close();
    await rename(partial, target);
  } finally {
    await handle.close();
    await rm(partial, { force: true });
  }
}
