import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import { Account } from '#entities/account.ts';
import { PasswordAttempt } from '#entities/password-attempt.ts';
import { Session } from '#entities/session.ts';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { type Role, ROLES } from '#lib/basics/roles.ts';
import { kysely } from '#lib/storage/database/kysely.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { hashPassword, passwordSchema } from './passwords.ts';

/** Any address will do, even `me@home`: it is a name to sign in with, and no mail is sent to it. */
export const emailSchema = z
  .string()
  .trim()
  .toLowerCase()
  .max(254, 'is longer than the limit of 254 characters')
  .regex(/^[^\s@\p{C}]+@[^\s@\p{C}]+$/u, 'must be an address, such as me@example.org');

const personSchema = z.object({ email: emailSchema, role: z.enum(ROLES) });

export interface Person {
  email: string;
  role: Role;
}

export async function listPeople(em: EntityManager): Promise<Person[]> {
  const people = await em.findAll(Account, {
    fields: ['email', 'role'],
    orderBy: { email: 'asc' },
  });
  return people.map(({ email, role }) => ({ email, role }));
}

export async function hasAccounts(em: EntityManager): Promise<boolean> {
  return (await em.count(Account)) > 0;
}

/** Runs one change at a time, and rolls back a change that leaves no owner. */
function changeAccounts(
  em: EntityManager,
  change: (tx: EntityManager) => Promise<unknown>,
): Promise<void> {
  return em.transactional(async (tx) => {
    await runSql(tx, sql`lock table account in share row exclusive mode`);
    await change(tx);
    if ((await tx.count(Account, { role: 'owner' })) === 0)
      throw new Problem('conflict', 'That would leave no owner. Add an owner first.');
  });
}

async function accountId(em: EntityManager, email: string): Promise<number> {
  const account = await em.findOne(Account, { email }, { fields: ['id'] });
  if (account === null) throw new Problem('not-found', `There is no account ${quoted(email)}.`);
  return account.id;
}

/** The first account turns sign-in on, and must be an owner's. */
export async function addPerson(
  em: EntityManager,
  given: Person & { password: string },
): Promise<Person> {
  const { email, role, password } = checkInput(
    personSchema.extend({ password: passwordSchema }),
    given,
  );
  const passwordHash = await hashPassword(password);
  await changeAccounts(em, async (tx) => {
    if ((await tx.count(Account, { email })) > 0)
      throw new Problem('conflict', `There is already an account ${quoted(email)}.`);
    // The ORM would write the hash into the statement, which a database server may log.
    await kysely(tx)
      .insertInto('account')
      .values({ email, role, password_hash: passwordHash })
      .execute();
  });
  return { email, role };
}

export async function setRole(em: EntityManager, given: Person): Promise<void> {
  const { email, role } = checkInput(personSchema, given);
  await changeAccounts(em, async (tx) =>
    tx.nativeUpdate(Account, await accountId(tx, email), { role }),
  );
}

/** Their sessions and tokens end with the account. The history keeps their name. */
export async function removePerson(em: EntityManager, given: string): Promise<void> {
  const { email } = checkInput(personSchema.pick({ email: true }), { email: given });
  await changeAccounts(em, async (tx) => tx.nativeDelete(Account, await accountId(tx, email)));
}

/** Ends all of their sessions, and lets them try again at once if they were locked out. */
export async function setPassword(
  em: EntityManager,
  given: { email: string; password: string },
): Promise<void> {
  const { email, password } = checkInput(
    z.object({ email: emailSchema, password: passwordSchema }),
    given,
  );
  const passwordHash = await hashPassword(password);
  await changeAccounts(em, async (tx) => {
    const account = await accountId(tx, email);
    // Not through the ORM, for the same reason as in `addPerson`.
    await kysely(tx)
      .updateTable('account')
      .set({ password_hash: passwordHash })
      .where('id', '=', account)
      .execute();
    await tx.nativeDelete(Session, { account });
    await tx.nativeDelete(PasswordAttempt, { source: email });
  });
}
