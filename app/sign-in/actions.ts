'use server';

import type { Outcome } from '#lib/basics/errors/outcome.ts';
import type { Credentials } from '#lib/features/accounts/sessions.ts';
import { runAction } from '#lib/server/run-action.ts';
import { signInBrowser } from '#lib/server/session-cookie.ts';

export async function signIn(credentials: Credentials): Promise<Outcome<void>> {
  return runAction('anyone', (context) => signInBrowser(context, credentials));
}
