import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import type { Breakdown } from '#lib/reads/statistics/breakdown.ts';
import { figureColumn } from '#lib/reads/statistics/figures.ts';
import { type GroupField, groupKey } from '#lib/reads/statistics/group-fields.ts';
import type { StatsGroup } from '#lib/reads/statistics/stats-result.ts';
import type { WithFilter } from '../_state/use-stats-query.ts';
import { useWording } from '../_state/use-wording.ts';
import { CELL, FigureCell, GroupHeading } from './cells.tsx';
import { FIRST_COLUMN, ResultTable } from './result-table.tsx';
import { SortHeader } from './sort-header.tsx';

/** A row for each group and a column for each figure, above the total of all the items. */
export function GroupTable({ filter, figures, rows, total }: WithFilter<Breakdown>): ReactNode {
  const wording = useWording();
  const { groupBy } = rows;
  const sorting = { rows, figures };

  function figureCells(group: StatsGroup, fields: GroupField[]): ReactNode {
    return figures.map((figure) => (
      <FigureCell
        key={figureColumn(figure)}
        filter={filter}
        groupBy={fields}
        group={group}
        figure={figure}
      />
    ));
  }

  return (
    <ResultTable label="Groups">
      <thead>
        <tr>
          {groupBy.length === 0 && <td />}
          {groupBy.map((field, place) => (
            <SortHeader
              key={field}
              {...sorting}
              by={field}
              className={clsx(place === 0 && FIRST_COLUMN)}
            >
              {wording.field(field)}
            </SortHeader>
          ))}
          {figures.map((figure) => (
            <SortHeader key={figureColumn(figure)} {...sorting} by={figure}>
              {wording.figure(figure)}
            </SortHeader>
          ))}
        </tr>
      </thead>
      {groupBy.length > 0 && (
        <tbody>
          {rows.groups.map((group) => (
            <tr key={groupKey(group, groupBy)} className="hover:*:bg-panel">
              {groupBy.map((field, place) => (
                <th
                  key={field}
                  scope="row"
                  className={clsx('text-left font-normal', place === 0 && FIRST_COLUMN)}
                >
                  <GroupHeading filter={filter} groupBy={groupBy} group={group} field={field} />
                </th>
              ))}
              {figureCells(group, groupBy)}
            </tr>
          ))}
        </tbody>
      )}
      <tfoot className="font-semibold">
        <tr>
          <th
            scope="row"
            colSpan={groupBy.length || 1}
            className={clsx(FIRST_COLUMN, 'font-semibold')}
          >
            <span className={CELL}>All items</span>
          </th>
          {figureCells(total, [])}
        </tr>
      </tfoot>
    </ResultTable>
  );
}
