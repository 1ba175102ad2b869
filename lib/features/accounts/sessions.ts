import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { isPassword } from './passwords.ts';
import { emailSchema } from './people.ts';
import { newSecret, secretHash } from './secrets.ts';
import { countAttempt, forgiveAttempt } from './throttle.ts';

export const SESSION_COOKIE = 'vitrine_session';
export const SESSION_SECONDS = 30 * 24 * 60 * 60;

const credentialsSchema = z.object({ email: emailSchema, password: z.string() });

export type Credentials = z.output<typeof credentialsSchema>;

function wrongCredentials(): Problem {
  return new Problem('forbidden', 'The email address or the password is wrong.');
}

/** Checks a password, throttled, and returns the stored hash that it matched. */
export async function checkPassword(
  em: EntityManager,
  given: Credentials,
  address: string,
): Promise<string> {
  const { email, password } = checkInput(credentialsSchema, given);
  await countAttempt(em, { email, address });
  const [account] = await runSql(
    em,
    sql<{ hash: string }>`select password_hash as hash from account where email = ${email}`,
  );
  const isRight = await isPassword(account?.hash, password);
  if (account === undefined || !isRight) throw wrongCredentials();
  await forgiveAttempt(em, { email, address });
  return account.hash;
}

/** Returns the new session's secret, for the cookie. */
export async function startSession(
  em: EntityManager,
  given: Credentials,
  address: string,
): Promise<string> {
  const passwordHash = await checkPassword(em, given, address);
  const secret = newSecret();
  await runSql(em, sql`delete from session where expires_at < now()`);
  // Found again by its salted hash, so that a password changed during the check starts no session.
  const started = await runSql(
    em,
    sql`insert into session (secret_hash, account_id, expires_at)
        select ${secretHash(secret)}, id, now() + make_interval(secs => ${SESSION_SECONDS})
        from account where password_hash = ${passwordHash} for share
        returning account_id`,
  );
  if (started.length === 0) throw wrongCredentials();
  return secret;
}

export async function endSession(em: EntityManager, secret: string): Promise<void> {
  await runSql(em, sql`delete from session where secret_hash = ${secretHash(secret)}`);
}
