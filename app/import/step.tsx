import { clsx } from 'clsx';
import { Check } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';

const STEP_NAMES = ['Files', 'Columns', 'Items', 'Summary'] as const;

export type StepName = (typeof STEP_NAMES)[number];

export const CARD = 'rounded-xl border bg-page shadow-xs';

const COLUMN = 'mx-auto w-full max-w-5xl px-4';

function StepList({ current }: { current: number }): ReactNode {
  return (
    <ol aria-label="Steps" className="flex items-center gap-2 sm:gap-3">
      {STEP_NAMES.map((name, index) => (
        <li
          key={name}
          aria-current={index === current ? 'step' : undefined}
          className="flex items-center gap-2 font-medium text-soft before:h-px before:w-3 before:bg-edge first:before:hidden aria-[current]:text-ink sm:before:mr-1 sm:before:w-8"
        >
          <span
            className={clsx(
              'grid size-5.5 place-items-center rounded-full text-xs tabular-nums',
              index === current ? 'bg-accent text-on-accent' : 'border border-edge',
            )}
          >
            {index < current ? <Check className="size-3 text-accent" /> : index + 1}
          </span>
          <span className={clsx(index !== current && 'max-sm:sr-only')}>{name}</span>
        </li>
      ))}
    </ol>
  );
}

interface StepProps {
  name: StepName;
  /** Buttons that stay visible at the bottom. */
  actions?: ReactNode;
  children: ReactNode;
}

export function Step({ name, actions, children }: StepProps): ReactNode {
  const content = useRef<HTMLDivElement>(null);
  // The button that led here is gone, so the keyboard starts again at the top.
  useEffect(() => {
    content.current?.scrollTo(0, 0);
    content.current?.focus();
  }, [name]);

  return (
    <main className="flex min-h-0 flex-1 flex-col">
      <div
        ref={content}
        role="region"
        aria-label={name}
        tabIndex={0}
        className="relative flex-1 overflow-y-auto outline-none"
      >
        <div className={clsx(COLUMN, 'flex flex-col gap-4 py-5')}>
          <StepList current={STEP_NAMES.indexOf(name)} />
          {children}
        </div>
      </div>
      {actions && (
        <div className="border-t bg-page">
          <div className={clsx(COLUMN, 'flex flex-wrap items-center justify-end gap-2 py-3')}>
            {actions}
          </div>
        </div>
      )}
    </main>
  );
}
