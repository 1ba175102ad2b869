import { MapPinOff } from 'lucide-react';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { buttonStyle } from './_ui/button.tsx';
import { Notice } from './_ui/notice.tsx';

export default function NotFoundPage(): ReactNode {
  return (
    <main className="flex h-dvh">
      <h1 className="sr-only">Vitrine</h1>
      <Notice
        icon={MapPinOff}
        title="Not found"
        text="There is no collection or page at this address."
      >
        <Link href="/" className={buttonStyle()}>
          Go to the start
        </Link>
      </Notice>
    </main>
  );
}
