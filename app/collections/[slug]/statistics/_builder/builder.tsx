import type { ReactNode } from 'react';
import type { Breakdown } from '#lib/reads/statistics/breakdown.ts';
import { statsViewValues } from '#lib/reads/statistics/stats-view.ts';
import { useCollection } from '../../_state/collection.tsx';
import { Card } from '../_charts/card.tsx';
import { Loaded } from '../_charts/loaded.tsx';
import { useStatsQuery } from '../_state/use-stats-query.ts';
import { useStatsView } from '../_state/use-stats-view.ts';
import { BreakdownResult } from './breakdown-result.tsx';
import { CsvDownload } from './csv-download.tsx';
import { GroupingControls } from './grouping-controls.tsx';
import { MeasureControls } from './measure-controls.tsx';

/** These change how the page is drawn, and not which groups it needs. */
const DRAWING_ONLY = { chart: undefined, period: undefined, rankIn: undefined };

export function Builder(): ReactNode {
  const { view } = useStatsView();
  const query = useStatsQuery<Breakdown>(
    `/api/statistics/${useCollection().slug}/breakdown`,
    statsViewValues({ ...view, ...DRAWING_ONLY }),
  );
  return (
    // Tall enough to fill the screen, so that the controls stay put when a result is short.
    <Card title="Break down" controls={<CsvDownload />} className="min-h-[calc(100dvh-9rem)]">
      <div className="mb-3 grid items-baseline gap-x-4 gap-y-2 border-b pb-4 @lg:grid-cols-[auto_1fr]">
        <GroupingControls />
        <MeasureControls />
      </div>
      <Loaded query={query} height="h-96">
        {(breakdown) => <BreakdownResult {...breakdown} />}
      </Loaded>
    </Card>
  );
}
