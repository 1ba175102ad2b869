import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import { z } from 'zod';
import { checkInput } from '#lib/basics/errors/check-input.ts';
import { Problem, quoted } from '#lib/basics/errors/problem.ts';
import { type Role, ROLES } from '#lib/basics/roles.ts';
import { runSql, runSqlRow, type Sql } from '#lib/storage/database/run-sql.ts';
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

export function listPeople(em: EntityManager): Promise<Person[]> {
  return runSql(em, sql<Person>`select email, role from account order by email`);
}

export async function hasAccounts(em: EntityManager): Promise<boolean> {
  return (await runSql(em, sql`select from account limit 1`)).length > 0;
}

/** Changes take turns, and one that leaves no owner is rolled back. */
function changeAccounts(em: EntityManager, change: Sql, refusal: Problem): Promise<void> {
  return em.transactional(async (tx) => {
    await runSql(tx, sql`lock table account in share row exclusive mode`);
    const changed = await runSql(tx, sql`${change} returning id`);
    if (changed.length === 0) throw refusal;
    const { owners } = await runSqlRow(
      tx,
      sql<{ owners: number }>`select count(*)::int as owners from account where role = 'owner'`,
    );
    if (owners === 0)
      throw new Problem('conflict', 'That would leave no owner. Add an owner first.');
  });
}

function noSuchPerson(email: string): Problem {
  return new Problem('not-found', `There is no account ${quoted(email)}.`);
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
  await changeAccounts(
    em,
    sql`insert into account (email, role, password_hash)
        values (${email}, ${role}, ${await hashPassword(password)}) on conflict do nothing`,
    new Problem('conflict', `There is already an account ${quoted(email)}.`),
  );
  return { email, role };
}

export async function setRole(em: EntityManager, given: Person): Promise<void> {
  const { email, role } = checkInput(personSchema, given);
  await changeAccounts(
    em,
    sql`update account set role = ${role} where email = ${email}`,
    noSuchPerson(email),
  );
}

/** Their sessions and tokens end with the account. The history keeps their name. */
export async function removePerson(em: EntityManager, given: string): Promise<void> {
  const { email } = checkInput(personSchema.pick({ email: true }), { email: given });
  await changeAccounts(em, sql`delete from account where email = ${email}`, noSuchPerson(email));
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
  await em.transactional(async (tx) => {
    const change = sql`update account set password_hash = ${passwordHash} where email = ${email}`;
    await changeAccounts(tx, change, noSuchPerson(email));
    await runSql(
      tx,
      sql`delete from session using account where account.id = account_id and email = ${email}`,
    );
    await runSql(tx, sql`delete from password_attempt where source = ${email}`);
  });
}
