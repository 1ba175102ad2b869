import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import type { Counted } from '#lib/features/import/update/plan-summary.ts';

interface PlanPartProps {
  title: string;
  listed: Counted<unknown>;
  isOpen?: boolean;
  /** Stays in view when the list is closed. */
  choice?: ReactNode;
  children: ReactNode;
}

/** One kind of change, which opens to show the first of them. */
export function PlanPart({ title, listed, isOpen, choice, children }: PlanPartProps): ReactNode {
  const { count } = useFormats();
  const more = listed.count - listed.examples.length;
  if (listed.count === 0) return null;
  return (
    <section aria-label={title} className="relative border-t">
      <details open={isOpen} className="group">
        <summary className="flex min-h-11 items-center gap-1.5 px-4 font-medium -outline-offset-2">
          <ChevronRight className="size-4 shrink-0 text-soft group-open:rotate-90" />
          <bdi className="truncate">{title}</bdi>
          <span className="ml-1 font-normal text-soft tabular-nums">{count(listed.count)}</span>
        </summary>
        {children}
        {more > 0 && (
          <p className="border-t px-4 py-2 text-xs text-soft">And {count(more)} more.</p>
        )}
      </details>
      {choice && <div className="px-4 py-2.5 md:absolute md:top-0 md:right-0">{choice}</div>}
    </section>
  );
}
