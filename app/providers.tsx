'use client';

import { Toast } from '@base-ui/react/toast';
import { notifyManager, QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { NuqsAdapter } from 'nuqs/adapters/next/app';
import { type ReactNode, useState } from 'react';
import { z } from 'zod';
import { Problem } from '#lib/basics/errors/problem.ts';
import type { Role } from '#lib/basics/roles.ts';
import { LocaleContext } from './_ui/formats.ts';
import { EmailContext, RoleContext } from './_ui/role.tsx';
import { Toasts } from './_ui/toasts.tsx';
import { useDoubleClickGuard } from './_ui/use-double-click-guard.ts';
import { SignInAgain } from './sign-in/sign-in-again.tsx';

// Zod would try to compile its parsers, which the content security policy forbids.
if (typeof window !== 'undefined') z.config({ jitless: true });

// By default, TanStack Query notifies through a timer, behind the page's other queued tasks.
notifyManager.setScheduler((notify) => queueMicrotask(notify));

function createQueryClient(): QueryClient {
  return new QueryClient({
    defaultOptions: {
      queries: {
        staleTime: 10_000,
        // The server is usually on this machine, so being offline is no reason to wait.
        networkMode: 'always',
        retry: (failures, error) =>
          failures === 0 && error instanceof Problem && error.kind === 'unavailable',
      },
      mutations: { networkMode: 'always' },
    },
  });
}

interface ProvidersProps {
  locale: string;
  role: Role | null;
  email: string | null;
  children: ReactNode;
}

export function Providers({ locale, role, email, children }: ProvidersProps): ReactNode {
  const [queryClient] = useState(createQueryClient);
  useDoubleClickGuard(queryClient);
  return (
    <LocaleContext value={locale}>
      <QueryClientProvider client={queryClient}>
        <Toast.Provider limit={2}>
          <NuqsAdapter>
            <RoleContext value={role}>
              <EmailContext value={email}>{children}</EmailContext>
            </RoleContext>
          </NuqsAdapter>
          <SignInAgain />
          <Toasts />
        </Toast.Provider>
      </QueryClientProvider>
    </LocaleContext>
  );
}
