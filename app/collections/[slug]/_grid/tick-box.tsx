import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useHasRole } from '#app/_ui/role.tsx';

interface TickBoxProps {
  role: 'gridcell' | 'columnheader';
  label: string;
  checked: boolean;
  onToggle: (withShift: boolean) => void;
  /** Its place from top to bottom. */
  className?: string;
}

/** Lies in the row's left margin, outside the columns. From the keyboard, X ticks the open row. */
export function TickBox({
  role,
  label,
  checked,
  onToggle,
  className = 'inset-y-0',
}: TickBoxProps): ReactNode {
  if (!useHasRole('editor')) return null;
  return (
    <div
      role={role}
      className={clsx('absolute left-0 w-10', className)}
      onClick={(event) => event.stopPropagation()}
    >
      <label className="flex size-full cursor-pointer items-center pl-4 select-none">
        <span className="sr-only">{label}</span>
        <input
          type="checkbox"
          tabIndex={role === 'gridcell' ? -1 : 0}
          className="checkbox"
          checked={checked}
          onChange={({ nativeEvent }) =>
            onToggle(nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
          }
        />
      </label>
    </div>
  );
}
