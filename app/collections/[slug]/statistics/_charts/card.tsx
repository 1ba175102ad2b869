import { clsx } from 'clsx';
import { type ReactNode, useId } from 'react';

interface CardProps {
  title: string;
  /** Shown to the right of the title. */
  controls?: ReactNode;
  className?: string;
  children: ReactNode;
}

export function Card({ title, controls, className, children }: CardProps): ReactNode {
  const titleId = useId();
  return (
    <section
      aria-labelledby={titleId}
      className={clsx('min-w-0 rounded-lg border px-4 pt-2.5 pb-3', className)}
    >
      <div className="mb-1.5 flex min-h-8 flex-wrap items-center justify-between gap-x-3">
        <h2 id={titleId} className="font-semibold">
          {title}
        </h2>
        {controls}
      </div>
      {children}
    </section>
  );
}

/** The message in a card that has no chart to show. */
export function CardNote({ children }: { children: ReactNode }): ReactNode {
  return <p className="py-1 text-soft">{children}</p>;
}
