import { clsx } from 'clsx';
import type { ReactNode } from 'react';

interface TickProps {
  checked: boolean;
  onChange: (checked: boolean) => void;
  className?: string;
  children: ReactNode;
}

/** A checkbox with its label. */
export function Tick({ checked, onChange, className, children }: TickProps): ReactNode {
  return (
    <label className={clsx('flex min-h-6 cursor-pointer items-center gap-2', className)}>
      <input
        type="checkbox"
        className="checkbox"
        checked={checked}
        onChange={({ target }) => onChange(target.checked)}
      />
      {children}
    </label>
  );
}
