import type { ReactNode } from 'react';

export function Logo({ size }: { size: number }): ReactNode {
  return <img src="/icon.svg" alt="Vitrine" width={size} height={size} className="shrink-0" />;
}
