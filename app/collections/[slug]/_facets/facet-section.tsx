import { ChevronRight } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';

interface FacetSectionProps {
  title: string;
  startsOpen?: boolean;
  children: ReactNode;
}

/** A closed section does not render its contents, and so fetches no counts. */
export function FacetSection({ title, startsOpen = true, children }: FacetSectionProps): ReactNode {
  // Only the first value counts: after that, opening and closing are up to the user.
  const [isOpen, setIsOpen] = useState(startsOpen);
  const section = useRef<HTMLDetailsElement>(null);
  const follow = (): void => setIsOpen(section.current?.open ?? false);
  // The user may have opened it before hydration, when no event handler was attached.
  useEffect(follow, []);
  return (
    <details
      ref={section}
      open={isOpen}
      onToggle={follow}
      aria-label={title}
      className="group border-b px-4 last:border-b-0"
    >
      <summary className="flex h-10 list-none items-center justify-between rounded-sm font-semibold select-none">
        <bdi className="truncate">{title}</bdi>
        <ChevronRight className="size-3.5 shrink-0 text-faint transition-transform group-open:rotate-90" />
      </summary>
      {isOpen && <div className="pb-3">{children}</div>}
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
