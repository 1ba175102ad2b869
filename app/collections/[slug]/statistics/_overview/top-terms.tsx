import type { ReactNode } from 'react';
import { COUNT } from '#lib/reads/statistics/figures.ts';
import { groupValue } from '#lib/reads/statistics/group-fields.ts';
import type { TermKind } from '#lib/storage/terms/ensure-terms.ts';
import { BarChart } from '../_charts/bar-chart.tsx';
import { Card, CardNote } from '../_charts/card.tsx';
import { Loaded } from '../_charts/loaded.tsx';
import { useCounts } from '../_state/use-stats-query.ts';

const SHOWN = 8;

export function TopTerms({ field, title }: { field: TermKind; title: string }): ReactNode {
  // One more than is shown, in case "not set" is among them.
  const query = useCounts(field, { sort: ['-count'], limit: [String(SHOWN + 1)] });
  return (
    <Card title={title}>
      <Loaded query={query} height="h-56">
        {({ groups, filter }) => {
          const top = groups.filter((group) => groupValue(group, field) !== null).slice(0, SHOWN);
          if (top.length === 0) return <CardNote>No item has a {field}.</CardNote>;
          return <BarChart filter={filter} groupBy={[field]} groups={top} figure={COUNT} />;
        }}
      </Loaded>
    </Card>
  );
}
