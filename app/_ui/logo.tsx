import Link from 'next/link';
import type { ReactNode } from 'react';

export function Logo({ size }: { size: number }): ReactNode {
  return <img src="/icon.svg" alt="Vitrine" width={size} height={size} className="shrink-0" />;
}

export function HomeLink(): ReactNode {
  return (
    <Link href="/" prefetch={false} title="All collections" className="shrink-0 rounded-md">
      <Logo size={26} />
    </Link>
  );
}
