import type { ReactNode } from 'react';

export function FactList({
  className,
  children,
}: {
  className: string;
  children: ReactNode;
}): ReactNode {
  return (
    <dl className={`grid grid-cols-[7rem_minmax(0,1fr)] gap-x-3 gap-y-2 empty:hidden ${className}`}>
      {children}
    </dl>
  );
}

/** Left out if there is no value. */
export function Fact({ label, children }: { label: string; children: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <>
      <dt className="text-soft">
        <bdi>{label}</bdi>
      </dt>
      <dd className="whitespace-pre-wrap">{children}</dd>
    </>
  );
}
