import { ChevronLeft, ChevronRight, ChevronsLeft, ChevronsRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { IconButton } from '#app/_ui/button.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import type { Axis } from '#lib/reads/statistics/breakdown.ts';

interface PagerProps {
  name: string;
  axis: Axis;
  onTurn: (page: number) => void;
}

export function Pager({ name, axis, onTurn }: PagerProps): ReactNode {
  const { count } = useFormats();
  const { page, pageSize, groups, totalGroups } = axis;
  const lastPage = Math.ceil(totalGroups / pageSize);
  if (lastPage <= 1) return null;

  const before = (page - 1) * pageSize;
  const turns = [
    { label: 'First page', icon: ChevronsLeft, to: 1 },
    { label: 'Previous page', icon: ChevronLeft, to: Math.max(page - 1, 1) },
    { label: 'Next page', icon: ChevronRight, to: Math.min(page + 1, lastPage) },
    { label: 'Last page', icon: ChevronsRight, to: lastPage },
  ];
  return (
    <nav aria-label={name} className="-mr-2 ml-auto flex items-center">
      <span role="status" className="mr-2 text-soft tabular-nums">
        {name} {count(before + 1)}–{count(before + groups.length)} of {count(totalGroups)}
      </span>
      {turns.map(({ label, icon, to }) => (
        <IconButton
          key={label}
          icon={icon}
          label={label}
          disabled={to === page}
          onClick={() => onTurn(to)}
        />
      ))}
    </nav>
  );
}
