import { randomUUID } from 'node:crypto';
import { open, rename, rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import type { Content } from './file-store.ts';

/** Marks the name of a file that is being written, or whose writer was killed. */
export const PARTIAL_MARK = '.partial-';

/** A rename is only durable once its folder is written too. Windows cannot open a folder. */
async function syncFolder(folder: string): Promise<void> {
  if (process.platform === 'win32') return;
  const handle = await open(folder);
  await handle.sync().finally(() => handle.close());
}

/** Writes to a temporary file, flushes it and renames it, so the write is atomic and durable. */
export async function writeAtomically(
  file: string,
  content: Content,
  signal?: AbortSignal,
): Promise<void> {
  const partial = file + PARTIAL_MARK + randomUUID();
  try {
    await writeFile(partial, content, { flush: true, signal });
    await rename(partial, file);
  } finally {
    await rm(partial, { force: true });
  }
  await syncFolder(path.dirname(file));
}
