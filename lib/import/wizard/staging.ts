import { randomUUID } from 'node:crypto';
import { mkdir, readdir, rm, stat, utimes } from 'node:fs/promises';
import path from 'node:path';
import { z } from 'zod';
import { errorCode } from '#lib/errors/error-code.ts';
import { Problem } from '#lib/errors/problem.ts';

const STALE_AFTER_MS = 24 * 60 * 60_000;

export function uploadsGone(): Problem {
  return new Problem('not-found', 'The files of this import are no longer there. Start again.');
}

/** The id is all that a browser contributes to the path. */
function folderOf(dataDir: string, id: string): string {
  if (!z.uuid().safeParse(id).success) throw uploadsGone();
  return path.join(dataDir, 'staging', id);
}

/** Where the uploads of an import are, apart from what outlives them. */
export function uploadsFolder(staging: string): string {
  return path.join(staging, 'uploads');
}

/** Makes the folder in which an import's files wait, and returns its id. */
export async function beginStaging(dataDir: string): Promise<string> {
  await sweepStaging(dataDir);
  const id = randomUUID();
  await mkdir(uploadsFolder(folderOf(dataDir, id)), { recursive: true });
  return id;
}

/** The folder, which each use keeps from going stale. */
export async function findStaging(dataDir: string, id: string): Promise<string> {
  const folder = folderOf(dataDir, id);
  await utimes(folder, new Date(), new Date()).catch((error: unknown) => {
    throw errorCode(error) === 'ENOENT' ? uploadsGone() : error;
  });
  return folder;
}

/** Tries again if an upload that is still running adds a file meanwhile. */
export function removeFolder(folder: string): Promise<void> {
  return rm(folder, { recursive: true, force: true, maxRetries: 3 });
}

export async function discardStaging(dataDir: string, id: string): Promise<void> {
  await removeFolder(folderOf(dataDir, id));
}

/** Removes what a crash, or a browser that never said goodbye, has left. */
export async function sweepStaging(dataDir: string): Promise<void> {
  const root = path.join(dataDir, 'staging');
  for (const name of await readdir(root).catch(() => [])) {
    const folder = path.join(root, name);
    const status = await stat(folder).catch(() => undefined);
    if (status && Date.now() - status.mtimeMs > STALE_AFTER_MS) await removeFolder(folder);
  }
}
