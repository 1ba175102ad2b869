import type { ReactNode } from 'react';
import type { Overview as Figures } from '#lib/reads/statistics/overview.ts';
import { useCollection } from '../../_state/collection.tsx';
import { Card } from '../_charts/card.tsx';
import { Loaded } from '../_charts/loaded.tsx';
import { useStatsQuery } from '../_state/use-stats-query.ts';
import { ItemTotal, MissingCounts, ValueTotals } from './headlines.tsx';
import { MostValuable } from './most-valuable.tsx';
import { Timeline } from './timeline.tsx';
import { TopTerms } from './top-terms.tsx';

export function Overview(): ReactNode {
  const query = useStatsQuery<Figures>(`/api/statistics/${useCollection().slug}/overview`);
  return (
    <div className="grid grid-cols-1 gap-4 @2xl:grid-cols-2 @4xl:grid-cols-3">
      <Card title="Items">
        <Loaded query={query} height="h-28">
          {(overview) => <ItemTotal {...overview} />}
        </Loaded>
      </Card>
      <Card title="Total value">
        <Loaded query={query} height="h-28">
          {(overview) => <ValueTotals {...overview} />}
        </Loaded>
      </Card>
      <Card title="Missing" className="@2xl:@max-4xl:col-span-full">
        <Loaded query={query} height="h-28">
          {(overview) => <MissingCounts {...overview} />}
        </Loaded>
      </Card>
      <Timeline overview={query} />
      <TopTerms field="country" title="Top countries" />
      <TopTerms field="topic" title="Top topics" />
      <MostValuable overview={query} />
    </div>
  );
}
