import type { Metadata } from 'next';
import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Logo } from '#app/_ui/logo.tsx';
import { readCaller, roleOf } from '#lib/server/caller.ts';
import { localPath } from '#lib/server/local-path.ts';
import { SignInForm } from './sign-in-form.tsx';

export const metadata: Metadata = { title: 'Sign in' };

export default async function SignInPage({
  searchParams,
}: PageProps<'/sign-in'>): Promise<ReactNode> {
  const destination = localPath((await searchParams).next);
  if (roleOf(readCaller(await headers())) !== null) redirect(destination);
  return (
    <main className="grid min-h-dvh place-items-center bg-panel px-4">
      <div className="flex w-full max-w-sm flex-col items-center gap-5">
        <Logo size={48} />
        <h1 className="text-2xl font-semibold tracking-tight">Sign in to Vitrine</h1>
        <SignInForm destination={destination} />
        <p className="text-center text-xs text-soft">
          A forgotten password is reset on the server, with <code>vitrine user passwd</code>.
        </p>
      </div>
    </main>
  );
}
