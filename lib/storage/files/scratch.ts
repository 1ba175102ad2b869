import { mkdir, mkdtempDisposable, readdir, rm, stat } from 'node:fs/promises';
import path from 'node:path';
import { ifMissing } from './if-missing.ts';

const STALE_AFTER_MS = 24 * 60 * 60_000;

export interface Scratch extends AsyncDisposable {
  path: string;
  remove: () => Promise<void>;
}

/** Not the system's temporary folder, which is often kept in memory. */
function scratchRoot(dataDir: string): string {
  return path.join(dataDir, 'scratch');
}

/** A folder on this machine for the length of one request or import. */
export async function openScratch(dataDir: string): Promise<Scratch> {
  await mkdir(scratchRoot(dataDir), { recursive: true });
  return mkdtempDisposable(scratchRoot(dataDir) + path.sep);
}

/** Removes what a crash has left. Newer folders may be those of another server on this machine. */
export async function sweepScratch(dataDir: string): Promise<void> {
  for (const name of (await readdir(scratchRoot(dataDir)).catch(ifMissing)) ?? []) {
    const folder = path.join(scratchRoot(dataDir), name);
    const status = await stat(folder).catch(ifMissing);
    if (status && Date.now() - status.mtimeMs > STALE_AFTER_MS) {
      await rm(folder, { recursive: true, force: true });
    }
  }
}
