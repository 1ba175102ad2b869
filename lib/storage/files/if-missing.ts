import { errorCode } from '#lib/basics/errors/error-code.ts';

/** For `catch`: returns undefined for a missing file, and rethrows any other error. */
export function ifMissing(error: unknown): undefined {
  if (errorCode(error) === 'ENOENT') return undefined;
  throw error;
}
