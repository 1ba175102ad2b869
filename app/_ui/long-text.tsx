import { clsx } from 'clsx';
import type { ReactNode } from 'react';

/** About as many characters as fill the box. */
const LONG = 300;

/** A long text scrolls, and is then focusable so that the keyboard can scroll it. */
export function LongText({ length, children }: { length: number; children: ReactNode }): ReactNode {
  const isLong = length > LONG;
  return (
    <span
      tabIndex={isLong ? 0 : undefined}
      className={clsx('block min-w-0 wrap-anywhere', isLong && 'max-h-48 overflow-y-auto')}
    >
      {children}
    </span>
  );
}
