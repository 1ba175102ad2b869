import { clsx } from 'clsx';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Axis } from '#lib/reads/statistics/breakdown.ts';
import { type Figure, figureColumn, findFigure } from '#lib/reads/statistics/figures.ts';
import type { GroupField } from '#lib/reads/statistics/group-fields.ts';
import { useStatsView } from '../_state/use-stats-view.ts';

interface SortHeaderProps {
  rows: Axis;
  figures: Figure[];
  by: GroupField | Figure;
  className?: string;
  children: string;
}

/** The first click sorts a figure in descending order, and a field in ascending order. */
export function SortHeader({ rows, figures, by, className, children }: SortHeaderProps): ReactNode {
  const { change } = useStatsView();
  const isFigure = typeof by !== 'string';
  const column = isFigure ? figureColumn(by) : by;
  const [step] = rows.sort;
  const isSorted = (isFigure ? findFigure(figures, step?.field) : step?.field) === by;
  const descending = isSorted ? step?.descending === true : isFigure;
  const Arrow = descending ? ArrowDown : ArrowUp;
  const next = { field: column, descending: isSorted ? !descending : descending };
  return (
    <th
      scope="col"
      aria-sort={isSorted ? (descending ? 'descending' : 'ascending') : undefined}
      className={className}
    >
      <button
        type="button"
        onClick={() => change({ groupSort: [next], page: 1 })}
        className={clsx(
          'group flex h-8 w-full items-center gap-1 px-3 text-xs font-medium -outline-offset-2 hover:text-ink',
          isSorted ? 'text-ink' : 'text-soft',
          isFigure && 'flex-row-reverse',
        )}
      >
        <bdi className="max-w-56 truncate">{children}</bdi>
        <Arrow
          className={clsx('size-3 shrink-0', !isSorted && 'opacity-0 group-hover:opacity-50')}
        />
      </button>
    </th>
  );
}
