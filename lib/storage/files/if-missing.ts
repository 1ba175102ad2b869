import { errorCode } from '#lib/basics/errors/error-code.ts';

/** For `catch`: a file that is not there gives undefined, and any other failure stays one. */
export function ifMissing(error: unknown): undefined {
  if (errorCode(error) === 'ENOENT') return undefined;
  throw error;
}
