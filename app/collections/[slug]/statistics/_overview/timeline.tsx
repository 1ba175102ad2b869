import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { Segmented } from '#app/_ui/segmented.tsx';
import { ITEM_FIELDS } from '#lib/fields/item/item-fields.ts';
import { type Period, PERIODS } from '#lib/reads/statistics/group-fields.ts';
import type { Overview } from '#lib/reads/statistics/overview.ts';
import { fittingPeriod } from '#lib/reads/statistics/timeline.ts';
import { Card, CardNote } from '../_charts/card.tsx';
import { Loaded } from '../_charts/loaded.tsx';
import { TimeChart } from '../_charts/time-chart.tsx';
import { useCounts } from '../_state/use-stats-query.ts';
import { useStatsView } from '../_state/use-stats-view.ts';

const OPTIONS = PERIODS.map((value) => ({ value, text: ITEM_FIELDS[value].label }));
const HEIGHT = 'h-46';

function CountsOverTime({ period }: { period: Period }): ReactNode {
  const formats = useFormats();
  return (
    <Loaded query={useCounts(period)} height={HEIGHT}>
      {({ groups, totalGroups, filter }) => {
        const dated = groups.filter((group) => group[period] !== null);
        if (dated.length === 0) return <CardNote>No item has a year.</CardNote>;
        return (
          <>
            <TimeChart filter={filter} period={period} groups={dated} />
            {totalGroups > groups.length && (
              <CardNote>
                These are the first {formats.count(groups.length)} bars. Choose a longer period or
                filter by year to see the rest.
              </CardNote>
            )}
          </>
        );
      }}
    </Loaded>
  );
}

export function Timeline({ overview }: { overview: UseQueryResult<Overview> }): ReactNode {
  const { view, change } = useStatsView();
  const { minYear, maxYear } = overview.data?.total ?? {};
  const period = view.period ?? (minYear && maxYear ? fittingPeriod(minYear, maxYear) : 'decade');
  const controls = (
    <Segmented
      label="Length of a bar"
      options={OPTIONS}
      value={period}
      onChange={(chosen) => change({ period: chosen })}
    />
  );
  return (
    <Card title="Over time" controls={controls}>
      <Loaded query={overview} height={HEIGHT}>
        {/* The key discards the old bars, which belong to a different period. */}
        {() => <CountsOverTime key={period} period={period} />}
      </Loaded>
    </Card>
  );
}
