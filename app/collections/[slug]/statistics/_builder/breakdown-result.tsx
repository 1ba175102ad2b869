import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { TextButton } from '#app/_ui/button.tsx';
import { Select } from '#app/_ui/select.tsx';
import type { Breakdown } from '#lib/reads/statistics/breakdown.ts';
import { COUNT, figureColumn, findFigure } from '#lib/reads/statistics/figures.ts';
import { repeatsItems } from '#lib/reads/statistics/group-fields.ts';
import { useCollection } from '../../_state/collection.tsx';
import { BarChart } from '../_charts/bar-chart.tsx';
import { CardNote } from '../_charts/card.tsx';
import type { WithFilter } from '../_state/use-stats-query.ts';
import { FIRST_PAGES, useStatsView } from '../_state/use-stats-view.ts';
import { useWording } from '../_state/use-wording.ts';
import { GroupTable } from './group-table.tsx';
import { Pager } from './pager.tsx';
import { PivotTable } from './pivot-table.tsx';

/** With more bars than this, the chart uses two columns if there is room. */
const FEW_BARS = 6;

export function BreakdownResult(breakdown: WithFilter<Breakdown>): ReactNode {
  const { filter, figures, rows, pivot } = breakdown;
  const { view, change } = useStatsView();
  const wording = useWording();
  const figure = findFigure(figures, view.chart) ?? figures[0] ?? COUNT;
  const { customFields } = useCollection();
  const repeating = [...rows.groupBy, ...(pivot?.columns.groupBy ?? [])].filter((field) =>
    repeatsItems(field, customFields),
  );

  if (rows.groups.length === 0 || pivot?.columns.groups.length === 0) {
    return (
      <CardNote>
        There are no groups on this page.{' '}
        <TextButton onClick={() => change(FIRST_PAGES)}>Go to the first page</TextButton>
      </CardNote>
    );
  }
  return (
    <div className="grid grid-cols-1 gap-3">
      <div className="flex min-h-8 flex-wrap items-center justify-between gap-x-4 gap-y-2">
        {figures.length === 1 ? (
          <h3 className="font-medium">{wording.figure(figure)}</h3>
        ) : (
          <Select
            className="w-auto max-w-56"
            aria-label="Figure to chart"
            options={figures.map((each) => [figureColumn(each), wording.figure(each)])}
            value={figureColumn(figure)}
            onChange={(chart) => change({ chart })}
          />
        )}
        <Pager name={pivot ? 'Rows' : 'Groups'} axis={rows} onTurn={(page) => change({ page })} />
      </div>
      <BarChart
        filter={filter}
        groupBy={rows.groupBy}
        groups={rows.groups}
        figure={figure}
        className={clsx('gap-x-10', rows.groups.length > FEW_BARS && '@3xl:columns-2')}
      />
      {pivot ? (
        <>
          <Pager
            name="Columns"
            axis={pivot.columns}
            onTurn={(columnPage) => change({ columnPage })}
          />
          <PivotTable {...breakdown} {...pivot} figure={figure} />
        </>
      ) : (
        <GroupTable {...breakdown} />
      )}
      {repeating.length > 0 && (
        <p className="text-xs text-faint">
          An item counts once in each of its {repeating.join() === 'topic' ? 'topics' : 'values'},
          and once in a total.
        </p>
      )}
    </div>
  );
}
