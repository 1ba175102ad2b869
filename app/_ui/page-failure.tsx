'use client';

import type { ReactNode } from 'react';
import { Button } from './button.tsx';
import { FailureNotice } from './notice.tsx';

export function PageFailure({ message }: { message: string }): ReactNode {
  return (
    <main className="flex h-dvh">
      <h1 className="sr-only">Vitrine</h1>
      <FailureNotice title="This page could not be loaded" text={message}>
        <Button onClick={() => location.reload()}>Try again</Button>
      </FailureNotice>
    </main>
  );
}
