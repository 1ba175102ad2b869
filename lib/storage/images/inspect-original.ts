import { errorCode } from '#lib/basics/errors/error-code.ts';
import { contentHash } from '#lib/storage/files/content-hash.ts';
import type { FileStore } from '#lib/storage/files/file-store.ts';
import { originalKey } from './image-keys.ts';

export type OriginalFault = 'missing' | 'damaged';

export type Inspection = { fault: OriginalFault } | { fault: undefined; size: number };

/** Reads the whole original, and checks it against its hash. */
export async function inspectOriginal(files: FileStore, hash: string): Promise<Inspection> {
  try {
    const found = await contentHash(files.stream(originalKey(hash)));
    return found.hash === hash ? { fault: undefined, size: found.size } : { fault: 'damaged' };
  } catch (error) {
    if (errorCode(error) === 'ENOENT') return { fault: 'missing' };
    // A bad sector gives EIO.
    if (errorCode(error) === 'EIO') return { fault: 'damaged' };
    throw error;
  }
}
