import { type ReactNode, useId } from 'react';

export function ControlRow({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const titleId = useId();
  return (
    <>
      <span id={titleId} className="text-soft">
        {title}
      </span>
      <div
        role="group"
        aria-labelledby={titleId}
        className="flex min-w-0 flex-wrap items-center gap-2"
      >
        {children}
      </div>
    </>
  );
}
