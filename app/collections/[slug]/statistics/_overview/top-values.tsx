import type { ReactNode } from 'react';
import { COUNT } from '#lib/reads/statistics/figures.ts';
import { type GroupField, groupValue } from '#lib/reads/statistics/group-fields.ts';
import { BarChart } from '../_charts/bar-chart.tsx';
import { Card, CardNote } from '../_charts/card.tsx';
import { Loaded } from '../_charts/loaded.tsx';
import { useCounts } from '../_state/use-stats-query.ts';
import { useWording } from '../_state/use-wording.ts';

const SHOWN = 8;

const TITLES: Partial<Record<GroupField, string>> = {
  country: 'Top countries',
  topic: 'Top topics',
};

export function TopValues({ field }: { field: GroupField }): ReactNode {
  const label = useWording().field(field);
  // One more than is shown, in case "not set" is among them.
  const query = useCounts(field, { sort: ['-count'], limit: [String(SHOWN + 1)] });
  return (
    <Card title={TITLES[field] ?? label}>
      <Loaded query={query} height="h-56">
        {({ groups, filter }) => {
          const top = groups.filter((group) => groupValue(group, field) !== null).slice(0, SHOWN);
          if (top.length === 0)
            return <CardNote>No item has {TITLES[field] ? `a ${field}` : 'one'}.</CardNote>;
          return <BarChart filter={filter} groupBy={[field]} groups={top} figure={COUNT} />;
        }}
      </Loaded>
    </Card>
  );
}
