'use client';

import { Toast } from '@base-ui/react/toast';
import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { NuqsAdapter } from 'nuqs/adapters/next/app';
import { type ReactNode, useState } from 'react';
import { Problem } from '#lib/errors/problem.ts';
import { LocaleContext } from './_ui/formats.ts';
import { Toasts } from './_ui/toasts.tsx';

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

export function Providers({
  locale,
  children,
}: {
  locale: string;
  children: ReactNode;
}): ReactNode {
  const [queryClient] = useState(createQueryClient);
  return (
    <LocaleContext value={locale}>
      <QueryClientProvider client={queryClient}>
        <Toast.Provider limit={2}>
          <NuqsAdapter>{children}</NuqsAdapter>
          <Toasts />
        </Toast.Provider>
      </QueryClientProvider>
    </LocaleContext>
  );
}
