import { randomUUID } from 'node:crypto';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { proveWritable } from '#lib/basics/settings/data-dir.ts';
import type { FileStore } from './file-store.ts';
import { type FileLocation, openStore, requireSharedFolder } from './open-store.ts';

async function checkFolder(folder: string): Promise<void> {
  await proveWritable(folder).catch(async (cause: unknown) => {
    const code = errorCode(cause) ?? 'unknown error';
    if (code === 'ENOENT') await requireSharedFolder(folder);
    throw new Problem(
      'unavailable',
      `Cannot write to the shared folder ${folder} (${code}): change its permissions, ` +
        'or correct VITRINE_SHARED_DIR.',
      { cause },
    );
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
