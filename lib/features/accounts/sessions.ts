import { type EntityManager, LockMode, raw } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { Account } from '#entities/account.ts';
import { Session } from '#entities/session.ts';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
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

/** Checks a password, throttled, and returns the account with the hash that it matched. */
export async function checkPassword(
  em: EntityManager,
  given: Credentials,
  address: string,
): Promise<{ id: number; passwordHash: string }> {
  const { email, password } = checkInput(credentialsSchema, given);
  await countAttempt(em, { email, address });
  const account = await em.findOne(Account, { email }, { fields: ['passwordHash'] });
  const isRight = await isPassword(account?.passwordHash, password);
  if (account === null || !isRight) throw wrongCredentials();
  await forgiveAttempt(em, { email, address });
  return { id: account.id, passwordHash: account.passwordHash };
}

/** Returns the new session's secret, for the cookie. */
export async function startSession(
  em: EntityManager,
  given: Credentials,
  address: string,
): Promise<string> {
  const { id, passwordHash } = await checkPassword(em, given, address);
  const secret = newSecret();
  await em.nativeDelete(Session, { expiresAt: { $lt: raw('now()') } });
  await em.transactional(async (tx) => {
    // No session starts if the password has just changed. The hashes are compared here, since the
    // ORM would write one into its statement, which a database server may log.
    const account = await tx.findOne(Account, id, {
      fields: ['passwordHash'],
      lockMode: LockMode.PESSIMISTIC_READ,
    });
    if (account?.passwordHash !== passwordHash) throw wrongCredentials();
    await tx.insert(Session, {
      secretHash: secretHash(secret),
      account: id,
      expiresAt: raw('now() + make_interval(secs => ?)', [SESSION_SECONDS]),
    });
  });
  return secret;
}

export async function endSession(em: EntityManager, secret: string): Promise<void> {
  await em.nativeDelete(Session, { secretHash: secretHash(secret) });
}
