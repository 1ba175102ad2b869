import { cookies, headers } from 'next/headers';
import {
  type Credentials,
  endSession,
  SESSION_COOKIE,
  SESSION_SECONDS,
  startSession,
} from '#lib/features/accounts/sessions.ts';
import type { CallerContext } from './caller.ts';

export async function signInBrowser(
  { em, address }: CallerContext,
  credentials: Credentials,
): Promise<void> {
  const secret = await startSession(em, credentials, address);
  (await cookies()).set(SESSION_COOKIE, secret, {
    httpOnly: true,
    sameSite: 'lax',
    // Behind a proxy that ends TLS, only the browser knows that the connection is secure.
    secure: (await headers()).get('origin')?.startsWith('https:') ?? false,
    maxAge: SESSION_SECONDS,
  });
}

export async function signOutBrowser({ em }: CallerContext): Promise<void> {
  const jar = await cookies();
  await endSession(em, jar.get(SESSION_COOKIE)?.value ?? '');
  jar.delete(SESSION_COOKIE);
}
