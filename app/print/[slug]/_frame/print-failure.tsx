import Link from 'next/link';
import type { ReactNode } from 'react';
import { buttonStyle } from '#app/_ui/button.tsx';
import { FailureNotice } from '#app/_ui/notice.tsx';

export function PrintFailure({ slug, message }: { slug: string; message: string }): ReactNode {
  return (
    <main className="flex h-dvh">
      <h1 className="sr-only">Print</h1>
      <FailureNotice title="This cannot be printed" text={message}>
        <Link href={`/collections/${slug}`} className={buttonStyle()}>
          Back to the items
        </Link>
      </FailureNotice>
    </main>
  );
}
