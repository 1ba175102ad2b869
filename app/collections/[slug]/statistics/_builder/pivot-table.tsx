import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { barScale } from '#lib/reads/statistics/bar-scale.ts';
import type { Axis, Breakdown } from '#lib/reads/statistics/breakdown.ts';
import type { Figure } from '#lib/reads/statistics/figures.ts';
import { groupKey } from '#lib/reads/statistics/group-fields.ts';
import type { StatsGroup } from '#lib/reads/statistics/stats-result.ts';
import type { WithFilter } from '../_state/use-stats-query.ts';
import { useWording } from '../_state/use-wording.ts';
import { CELL, FigureCell, GroupHeading } from './cells.tsx';
import { FIRST_COLUMN, ResultTable } from './result-table.tsx';
import { SortHeader } from './sort-header.tsx';

type PivotTableProps = WithFilter<Breakdown> & {
  columns: Axis;
  cells: StatsGroup[];
  figure: Figure;
};

const TOTAL_COLUMN = 'border-r border-r-edge font-semibold';

/** One figure for each pair of values, tinted by its size. The totals come first, to stay in view. */
export function PivotTable(props: PivotTableProps): ReactNode {
  const { filter, figure, figures, rows, columns, cells, total } = props;
  const wording = useWording();
  const [rowField] = rows.groupBy;
  const [columnField] = columns.groupBy;
  if (rowField === undefined || columnField === undefined) return null;

  const rowKey = (group: StatsGroup): string => groupKey(group, [rowField]);
  const columnKey = (group: StatsGroup): string => groupKey(group, [columnField]);
  const cellsByKey = new Map(cells.map((cell) => [rowKey(cell) + columnKey(cell), cell]));
  const extentOf = barScale(cells, figure);
  const shared = { filter, figure };

  function cellAt(row: StatsGroup, column: StatsGroup): ReactNode {
    const cell = cellsByKey.get(rowKey(row) + columnKey(column));
    return (
      <FigureCell
        key={columnKey(column)}
        {...shared}
        groupBy={[...rows.groupBy, ...columns.groupBy]}
        group={cell}
        // A square-root scale, so that one large value does not make all the other cells pale.
        heat={cell && Math.sqrt(extentOf(cell).length)}
      />
    );
  }

  return (
    <ResultTable label="Pivot">
      <thead>
        <tr>
          <SortHeader rows={rows} figures={figures} by={rowField} className={FIRST_COLUMN}>
            {wording.field(rowField)}
          </SortHeader>
          <SortHeader rows={rows} figures={figures} by={figure} className={TOTAL_COLUMN}>
            All
          </SortHeader>
          {columns.groups.map((column) => (
            <th
              key={columnKey(column)}
              scope="col"
              className="text-right text-xs font-medium text-soft *:ml-auto"
            >
              <GroupHeading
                filter={filter}
                groupBy={[columnField]}
                group={column}
                field={columnField}
              />
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.groups.map((row) => (
          <tr key={rowKey(row)}>
            <th scope="row" className={clsx(FIRST_COLUMN, 'font-normal')}>
              <GroupHeading filter={filter} groupBy={[rowField]} group={row} field={rowField} />
            </th>
            <FigureCell {...shared} groupBy={[rowField]} group={row} className={TOTAL_COLUMN} />
            {columns.groups.map((column) => cellAt(row, column))}
          </tr>
        ))}
      </tbody>
      <tfoot className="font-semibold">
        <tr>
          <th scope="row" className={clsx(FIRST_COLUMN, 'font-semibold')}>
            <span className={CELL}>All items</span>
          </th>
          <FigureCell {...shared} groupBy={[]} group={total} className={TOTAL_COLUMN} />
          {columns.groups.map((column) => (
            <FigureCell
              key={columnKey(column)}
              {...shared}
              groupBy={[columnField]}
              group={column}
            />
          ))}
        </tr>
      </tfoot>
    </ResultTable>
  );
}
