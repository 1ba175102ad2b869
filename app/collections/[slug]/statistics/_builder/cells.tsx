import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import { COUNT, type Figure } from '#lib/reads/statistics/figures.ts';
import type { GroupField } from '#lib/reads/statistics/group-fields.ts';
import { groupFilter } from '#lib/reads/statistics/group-filter.ts';
import type { StatsGroup } from '#lib/reads/statistics/stats-result.ts';
import { useCollection } from '../../_state/collection.tsx';
import { GroupName } from '../_charts/group-name.tsx';
import { ItemsLink } from '../_charts/items-link.tsx';
import { useWording } from '../_state/use-wording.ts';

export const CELL = 'block px-3 py-1.5 whitespace-nowrap -outline-offset-2';

interface FigureCellProps {
  filter: ItemFilter;
  groupBy: readonly GroupField[];
  /** Undefined where a pivot's row and column share no item. */
  group: StatsGroup | undefined;
  figure: Figure;
  /** How strongly to tint the cell, from 0 to 1. */
  heat?: number;
  className?: string;
}

/** Any stronger, and the figure on it would be hard to read. */
const STRONGEST_TINT = 42;

export function FigureCell({
  filter,
  groupBy,
  group,
  figure,
  heat,
  className,
}: FigureCellProps): ReactNode {
  const { customFields } = useCollection();
  const wording = useWording();
  const amount = group && wording.amount(group, figure);
  const tint = `color-mix(in srgb, var(--color-accent) ${(heat ?? 0) * STRONGEST_TINT}%, transparent)`;
  return (
    <td
      className={clsx('text-right tabular-nums', className)}
      style={{ background: heat ? tint : undefined }}
    >
      {amount ? (
        <ItemsLink
          filter={groupFilter(filter, groupBy, group, figure, customFields)}
          title={wording.group(group, groupBy)}
          className={clsx(CELL, 'hover:bg-hover hover:underline')}
        >
          {amount}
        </ItemsLink>
      ) : (
        <span className={clsx(CELL, 'text-faint')}>–</span>
      )}
    </td>
  );
}

interface GroupHeadingProps {
  filter: ItemFilter;
  groupBy: readonly GroupField[];
  group: StatsGroup;
  field: GroupField;
}

/** One of a group's values, as a link to all of the group's items. */
export function GroupHeading({ filter, groupBy, group, field }: GroupHeadingProps): ReactNode {
  const { customFields } = useCollection();
  return (
    <ItemsLink
      filter={groupFilter(filter, groupBy, group, COUNT, customFields)}
      className={clsx(CELL, 'max-w-36 hover:underline @2xl:max-w-64')}
    >
      <GroupName group={group} fields={[field]} />
    </ItemsLink>
  );
}
