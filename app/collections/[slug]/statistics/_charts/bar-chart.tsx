import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { barScale } from '#lib/reads/statistics/bar-scale.ts';
import type { Figure } from '#lib/reads/statistics/figures.ts';
import { type GroupField, groupKey } from '#lib/reads/statistics/group-fields.ts';
import { groupFilter } from '#lib/reads/statistics/group-filter.ts';
import type { StatsGroup } from '#lib/reads/statistics/stats-result.ts';
import { useCollection } from '../../_state/collection.tsx';
import { useWording } from '../_state/use-wording.ts';
import { GroupName } from './group-name.tsx';
import { ItemsLink } from './items-link.tsx';

interface BarChartProps {
  filter: ItemFilter;
  groupBy: readonly GroupField[];
  groups: StatsGroup[];
  figure: Figure;
  className?: string;
}

const ROW = '-mx-1.5 flex h-7 items-center gap-2 rounded-md px-1.5';

/** Horizontal bars, so that long names stay readable. Each bar links to its items. */
export function BarChart({ filter, groupBy, groups, figure, className }: BarChartProps): ReactNode {
  const { customFields } = useCollection();
  const wording = useWording();
  const extentOf = barScale(groups, figure);
  // The figures share one width, or the bars would not share one scale.
  const digits = Math.max(...groups.map((group) => wording.amount(group, figure)?.length ?? 1));

  function bar(group: StatsGroup): ReactNode {
    const { start, length } = extentOf(group);
    const amount = wording.amount(group, figure);
    const content = (
      <>
        <span className="w-2/5 max-w-56 shrink-0">
          <GroupName group={group} fields={groupBy} />
        </span>
        <span className="min-w-0 flex-1">
          <span
            className={clsx(
              'block h-3 rounded-xs bg-accent/55 group-hover:bg-accent',
              length > 0 && 'min-w-0.5',
            )}
            style={{ marginLeft: `${100 * start}%`, width: `${100 * length}%` }}
          />
        </span>{' '}
        <span
          className="max-w-2/5 truncate text-right text-soft tabular-nums"
          style={{ width: `${digits + 0.5}ch` }}
        >
          {amount ?? '–'}
        </span>
      </>
    );
    if (amount === null) return <div className={ROW}>{content}</div>;
    return (
      <ItemsLink
        filter={groupFilter(filter, groupBy, group, figure, customFields)}
        className={clsx(ROW, 'group hover:bg-hover')}
      >
        {content}
      </ItemsLink>
    );
  }

  return (
    <ol aria-label={`Chart: ${wording.figure(figure)}`} className={className}>
      {groups.map((group) => (
        <li key={groupKey(group, groupBy)} className="break-inside-avoid">
          {bar(group)}
        </li>
      ))}
    </ol>
  );
}
