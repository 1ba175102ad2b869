import { clsx } from 'clsx';
import { Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';

/** Something to know before printing. */
export function PrintNote(props: { isWarning?: boolean; children: ReactNode }): ReactNode {
  const Icon = props.isWarning ? TriangleAlert : Info;
  return (
    <p role={props.isWarning ? 'alert' : undefined} className="flex basis-full gap-2 text-soft">
      <Icon className={clsx('mt-0.5 size-4 shrink-0', props.isWarning && 'text-danger')} />
      <span className="min-w-0 wrap-anywhere">{props.children}</span>
    </p>
  );
}
