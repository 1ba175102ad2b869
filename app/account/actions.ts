'use server';

import type { Outcome } from '#lib/basics/errors/outcome.ts';
import {
  addPerson,
  type Person,
  removePerson,
  setPassword,
  setRole,
} from '#lib/features/accounts/people.ts';
import { checkPassword, type Credentials } from '#lib/features/accounts/sessions.ts';
import { createToken, type NewToken, revokeToken } from '#lib/features/accounts/tokens.ts';
import { runAction } from '#lib/server/run-action.ts';
import { signInBrowser, signOutBrowser } from '#lib/server/session-cookie.ts';

export async function signOut(): Promise<Outcome<void>> {
  return runAction('viewer', signOutBrowser);
}

export async function changeOwnPassword(current: string, password: string): Promise<Outcome<void>> {
  return runAction('viewer', async (context) => {
    const { em, address } = context;
    const email = context.email ?? '';
    await checkPassword(em, { email, password: current }, address);
    await setPassword(em, { email, password });
    await signInBrowser(context, { email, password });
  });
}

export async function addAccount(person: Person & Credentials): Promise<Outcome<void>> {
  return runAction('owner', async (context) => {
    await addPerson(context.em, person);
    // The first account turns sign-in on, which would otherwise lock out the person who made it.
    if (context.email === null) await signInBrowser(context, person);
  });
}

export async function changeRole(person: Person): Promise<Outcome<void>> {
  return runAction('owner', ({ em }) => setRole(em, person));
}

export async function removeAccount(email: string): Promise<Outcome<void>> {
  return runAction('owner', ({ em }) => removePerson(em, email));
}

export async function addToken(token: NewToken): Promise<Outcome<string>> {
  return runAction('owner', ({ em, email }) => createToken(em, email, token));
}

export async function removeToken(id: number): Promise<Outcome<void>> {
  return runAction('owner', ({ em }) => revokeToken(em, id));
}
