import { randomUUID } from 'node:crypto';
import { proveWritable } from '#lib/config/data-dir.ts';
import { errorCode } from '#lib/errors/error-code.ts';
import { Problem } from '#lib/errors/problem.ts';
import type { FileStore } from './file-store.ts';
import { type FileLocation, openStore } from './open-store.ts';

/** It is never created, because that would hide a disk that is not mounted. */
async function checkFolder(folder: string): Promise<void> {
  await proveWritable(folder).catch((cause: unknown) => {
    const code = errorCode(cause) ?? 'unknown error';
    const advice =
      code === 'ENOENT'
        ? `The shared folder ${folder} is missing: mount or create it`
        : `Cannot write to the shared folder ${folder} (${code}): change its permissions`;
    throw new Problem('unavailable', `${advice}, or correct VITRINE_SHARED_DIR.`, { cause });
  });
}

async function checkBucket(files: FileStore): Promise<void> {
  const probe = `probe-${randomUUID()}`;
  // Without the right to list, a bucket refuses to say that a file is not there.
  await files.read(probe);
  await files.write(probe, Buffer.from('probe'));
  await files.remove(probe);
}

/** Proves that the shared folder or bucket, if there is one, can be used. */
export async function checkSharedFiles(location: FileLocation): Promise<void> {
  const { shared } = location;
  if (shared?.kind === 'folder') await checkFolder(shared.path);
  if (shared?.kind === 'bucket') await checkBucket(openStore(location, 'staging'));
}
