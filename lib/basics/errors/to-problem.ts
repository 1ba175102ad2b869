import { inspect } from 'node:util';
import { LIMITS } from '#lib/basics/limits.ts';
import { describeTlsFailure } from './describe-tls-failure.ts';
import { errorCode, errorMessage } from './error-code.ts';
import { Problem } from './problem.ts';

/** Network failures, and PostgreSQL's classes for a lost connection and for a shutdown. */
const CONNECTION_CODE = /^(ECONNREFUSED|ECONNRESET|EPIPE|ETIMEDOUT|ENOTFOUND|08...|57P0.)$/;
/** The driver gives these no code. */
const CONNECTION_MESSAGE = /Connection terminated|timeout exceeded when trying|not queryable/;
const DEADLOCK = '40P01';
const CANCELLED = '57014';
const FULL_DISK_CODE = /^(ENOSPC|EDQUOT|53100)$/;
/** A password's hash, or that of a session or a token. */
const SECRET_HASH = /\$argon2\S+|\b[0-9a-f]{64}\b/g;

/** PostgreSQL quotes the row or key that it refuses. Other errors keep their hashes, which name files. */
function forLog(error: unknown): unknown {
  const isFromDatabase = error instanceof Error && 'severity' in error;
  return isFromDatabase ? inspect(error).replace(SECRET_HASH, '[hash]') : error;
}

/** A released migration writes to the roll-ups before a later one gives them a replica identity. */
export function isRefusedByPublication(error: unknown): boolean {
  return errorCode(error) === '55000' && errorMessage(error).includes('replica identity');
}

/**
 * Turns any error into a message for the user. An unexpected error is logged, and its details
 * hidden.
 */
export function toProblem(error: unknown): Problem {
  if (error instanceof Problem) return error;
  const code = errorCode(error) ?? '';
  const options = { cause: error };
  if (CONNECTION_CODE.test(code) || CONNECTION_MESSAGE.test(errorMessage(error))) {
    return new Problem('unavailable', 'The database is not answering. Try again shortly.', options);
  }
  const tlsFailure = describeTlsFailure(error);
  if (tlsFailure) return new Problem('unavailable', `The database ${tlsFailure}.`, options);
  if (FULL_DISK_CODE.test(code)) {
    return new Problem('unavailable', 'The disk is full. Free some space and try again.', options);
  }
  if (code === CANCELLED) {
    return new Problem(
      'unavailable',
      `The database ran out of time: a read has a limit of ${LIMITS.readSeconds} seconds. ` +
        'Try a narrower filter, or again later.',
      options,
    );
  }
  if (code === DEADLOCK) {
    return new Problem(
      'conflict',
      'Another change got in the way. Nothing was changed: try again.',
      options,
    );
  }
  if (isRefusedByPublication(error)) {
    return new Problem(
      'unavailable',
      'Vitrine cannot create its tables while all tables are published for logical replication. ' +
        'Drop the publication, try again, and then create it again.',
      options,
    );
  }
  console.error(forLog(error));
  return new Problem('unexpected', 'Something went wrong. Vitrine’s log has the details.', options);
}
