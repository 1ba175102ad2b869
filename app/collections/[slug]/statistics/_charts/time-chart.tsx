import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import type { Period } from '#lib/reads/statistics/group-fields.ts';
import { groupFilter } from '#lib/reads/statistics/group-filter.ts';
import type { StatsGroup } from '#lib/reads/statistics/stats-result.ts';
import { timelineSlots } from '#lib/reads/statistics/timeline.ts';
import { useWording } from '../_state/use-wording.ts';
import { ItemsLink } from './items-link.tsx';

interface TimeChartProps {
  filter: ItemFilter;
  period: Period;
  /** In order of time. */
  groups: StatsGroup[];
}

const LABELS = 8;
const MOST_BARS_A_LABEL = 20;

/** Items over time. Where the bars would be too thin to click, it scrolls sideways. */
export function TimeChart({ filter, period, groups }: TimeChartProps): ReactNode {
  const formats = useFormats();
  const wording = useWording();
  const counts = new Map(groups.map((group) => [group[period] ?? 0, group.count ?? 0]));
  const slots = timelineSlots([...counts.keys()], period);
  const tallest = Math.max(...counts.values());
  const labelEvery = Math.min(Math.ceil(slots.length / LABELS), MOST_BARS_A_LABEL);

  function column(start: number, place: number): ReactNode {
    const group = { [period]: start };
    const name = wording.value(group, period);
    const count = counts.get(start);
    const text = `${name}: ${formats.items(count ?? 0)}`;
    const hasLabel = place % labelEvery === 0 && place + labelEvery <= slots.length;
    return (
      <>
        {count !== undefined && (
          <ItemsLink
            filter={groupFilter(filter, [period], group)}
            aria-label={text}
            title={text}
            className="group flex h-full items-end px-px -outline-offset-2 hover:bg-hover"
          >
            <span
              className="min-h-0.5 w-full rounded-t-xs bg-accent/55 group-hover:bg-accent"
              style={{ height: `${(100 * count) / tallest}%` }}
            />
          </ItemsLink>
        )}
        {hasLabel && (
          <span
            aria-hidden
            className={clsx(
              'absolute top-full left-0 border-l border-edge pt-1 pl-1 text-xs whitespace-nowrap text-faint tabular-nums',
              place % (2 * labelEvery) !== 0 && '@max-2xl:hidden',
            )}
          >
            {name}
          </span>
        )}
      </>
    );
  }

  return (
    <>
      <p aria-hidden className="border-b border-dashed text-xs text-faint tabular-nums">
        {formats.items(tallest)}
      </p>
      <div className="flex overflow-x-auto pb-6">
        {slots.map((start, place) => (
          <div key={place} className="relative h-36 max-w-24 min-w-1.5 flex-1 border-b border-edge">
            {start === null ? (
              <span
                title="A long gap"
                className="mx-auto block h-full w-1 border-x border-dashed border-edge"
              />
            ) : (
              column(start, place)
            )}
          </div>
        ))}
      </div>
    </>
  );
}
