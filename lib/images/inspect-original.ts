import { hash as digest } from 'node:crypto';
import { errorCode } from '#lib/errors/error-code.ts';
import { type FileStore, originalKey } from './file-store.ts';

export type OriginalFault = 'missing' | 'damaged';

/** The original's bytes if they are those that were stored, or else what is wrong with it. */
export async function inspectOriginal(
  files: FileStore,
  hash: string,
): Promise<Buffer | OriginalFault> {
  try {
    const bytes = await files.read(originalKey(hash));
    if (bytes === undefined) return 'missing';
    return digest('sha256', bytes) === hash ? bytes : 'damaged';
  } catch (error) {
    // How a bad sector shows itself.
    if (errorCode(error) === 'EIO') return 'damaged';
    throw error;
  }
}
