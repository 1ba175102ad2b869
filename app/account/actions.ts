'use server';

import {
  addPerson,
  type Person,
  removePerson,
  setPassword,
  setRole,
} from '#lib/accounts/people.ts';
import { checkPassword, type Credentials } from '#lib/accounts/sessions.ts';
import { createToken, type NewToken, revokeToken } from '#lib/accounts/tokens.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import { runAction } from '#lib/server/run-action.ts';
import { signInBrowser, signOutBrowser } from '#lib/server/session-cookie.ts';

export async function signOut(): Promise<Outcome<void>> {
  return runAction('viewer', signOutBrowser);
}

export async function changeOwnPassword(current: string, password: string): Promise<Outcome<void>> {
  return runAction('viewer', async (catalogue) => {
    const { em, address } = catalogue;
    const email = catalogue.email ?? '';
    await checkPassword(em, { email, password: current }, address);
    await setPassword(em, { email, password });
    await signInBrowser(catalogue, { email, password });
  });
}

export async function addAccount(person: Person & Credentials): Promise<Outcome<void>> {
  return runAction('owner', async (catalogue) => {
    await addPerson(catalogue.em, person);
    // Whoever has just turned sign-in on would otherwise be shut out by it.
    if (catalogue.email === null) await signInBrowser(catalogue, person);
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
