import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';

export function FacetSection({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  return (
    <details open aria-label={title} className="group border-b px-4 last:border-b-0">
      <summary className="flex h-10 list-none items-center justify-between rounded-sm font-semibold select-none">
        <bdi className="truncate">{title}</bdi>
        <ChevronRight className="size-3.5 shrink-0 text-faint transition-transform group-open:rotate-90" />
      </summary>
      <div className="pb-3">{children}</div>
    </details>
  );
}

export function FacetSkeleton(): ReactNode {
  return (
    <div className="space-y-4 py-2">
      {['w-4/5', 'w-3/5', 'w-2/3', 'w-1/2'].map((width) => (
        <div key={width} className={`skeleton h-3 ${width}`} />
      ))}
    </div>
  );
}
