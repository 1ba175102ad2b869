import type { Header } from '@tanstack/react-table';
import { clsx } from 'clsx';
import { ArrowDown, ArrowUp, ImageIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { SortStep } from '#lib/reads/paging/sort.ts';
import type { ColumnName } from '#lib/reads/views/columns.ts';
import { TickBox } from '../_grid/tick-box.tsx';
import { usePrefetch } from '../_state/use-prefetch.ts';
import type { Ticks } from '../_state/use-ticks.ts';
import type { Features } from './columns.ts';
import { ResizeHandle } from './resize-handle.tsx';

const ARIA_SORT = { asc: 'ascending', desc: 'descending' } as const;

function HeaderCell({ column }: Pick<Header<Features, TableItem>, 'column'>): ReactNode {
  const sorted = column.getIsSorted();
  const label = String(column.columnDef.header);
  const isNumeric = column.columnDef.meta?.isNumeric;
  const prefetch = usePrefetch();
  const step = { field: column.id as SortStep['field'], descending: sorted === 'asc' };
  const Arrow = sorted === 'desc' ? ArrowDown : ArrowUp;
  return (
    <div
      role="columnheader"
      aria-sort={sorted ? ARIA_SORT[sorted] : undefined}
      className={clsx('relative min-w-0', isNumeric && 'not-last:pr-3')}
    >
      <button
        type="button"
        aria-label={label}
        title={`Sort by ${label.toLowerCase()}. Hold Shift to sort by several columns.`}
        disabled={!column.getCanSort()}
        onClick={column.getToggleSortingHandler()}
        {...(column.getCanSort() && prefetch(() => ({ sort: [step] })))}
        className={clsx(
          'group flex h-8 w-full items-center gap-1 rounded-sm text-xs font-medium -outline-offset-2 hover:text-ink',
          sorted ? 'text-ink' : 'text-soft',
          isNumeric && 'flex-row-reverse',
        )}
      >
        {column.id === 'smallImage' ? (
          <ImageIcon className="ml-3.5 size-3.5 shrink-0" />
        ) : (
          <span className="truncate">{label}</span>
        )}
        <Arrow
          className={clsx(
            'size-3 shrink-0',
            !sorted && 'opacity-0 group-enabled:group-hover:opacity-50',
          )}
        />
      </button>
      <ResizeHandle name={column.id as ColumnName} label={label} />
    </div>
  );
}

export function HeaderRow({
  headers,
  ticks,
}: {
  headers: Header<Features, TableItem>[];
  ticks: Ticks;
}): ReactNode {
  return (
    <div
      role="row"
      aria-rowindex={1}
      className="group/header sticky top-0 z-10 grid grid-cols-(--columns) gap-x-4 border-b bg-page pr-4 pl-11 cards:hidden"
    >
      <TickBox
        role="columnheader"
        label="Tick all"
        checked={ticks.areAll}
        onToggle={() => ticks.setAll(!ticks.areAll)}
      />
      {headers.map(({ id, column }) => (
        <HeaderCell key={id} column={column} />
      ))}
    </div>
  );
}
