'use server';

import type { Credentials } from '#lib/accounts/sessions.ts';
import type { Outcome } from '#lib/errors/outcome.ts';
import { runAction } from '#lib/server/run-action.ts';
import { signInBrowser } from '#lib/server/session-cookie.ts';

export async function signIn(credentials: Credentials): Promise<Outcome<void>> {
  return runAction('anyone', (catalogue) => signInBrowser(catalogue, credentials));
}
