import type { Cell, Row } from '@tanstack/react-table';
import { clsx } from 'clsx';
import { memo, type ReactNode, type Ref } from 'react';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { ACTIVE_ROW_OUTLINE, type ItemRowState, rowElementId } from '../_grid/item-grid.tsx';
import { TickBox } from '../_grid/tick-box.tsx';
import { RowMatchNote } from '../_search/row-match-note.tsx';
import type { Features } from './columns.ts';

/** Memoised, so it renders again only for another item, not on a scroll, selection or filter. */
const Cells = memo(function Cells({ cells }: { cells: Cell<Features, TableItem>[] }): ReactNode {
  return cells.map((cell) => {
    const { isNumeric, card = 'cards:hidden', draw } = cell.column.columnDef.meta ?? {};
    return (
      <div
        // Not keyed by the cell's id, which includes the item's: React could not reuse the elements.
        key={cell.column.id}
        role="gridcell"
        data-field={cell.column.id}
        className={clsx(
          'flex min-w-0',
          isNumeric && 'justify-end has-[+[data-field]]:pr-3 cards:pr-0!',
          card,
        )}
      >
        {draw?.(cell.row.original) ?? (
          <span className="text-edge cards:hidden" aria-hidden>
            —
          </span>
        )}
      </div>
    );
  });
});

interface ItemRowProps extends ItemRowState {
  row: Row<Features, TableItem>;
  ref: Ref<HTMLDivElement>;
}

export function ItemRow({ row, ticks, isOpen, isAtPlace, onOpen, ref }: ItemRowProps): ReactNode {
  return (
    <div
      ref={ref}
      id={rowElementId(row.original.id)}
      role="row"
      aria-rowindex={row.index + 2}
      aria-selected={isOpen}
      data-index={row.index}
      onClick={onOpen}
      className={clsx(
        'relative grid h-14 cursor-pointer grid-cols-(--columns) content-center items-center gap-x-4 border-b pr-4 pl-11 contain-content',
        'cards:h-20 cards:grid-cols-[max-content_minmax(0,max-content)_minmax(0,max-content)_minmax(0,1fr)_max-content] cards:gap-x-0',
        isOpen ? 'bg-tint shadow-[inset_2px_0_var(--color-accent)]' : 'hover:bg-panel',
        isAtPlace && ACTIVE_ROW_OUTLINE,
      )}
    >
      <TickBox
        role="gridcell"
        label="Tick"
        checked={ticks.has(row.original.id)}
        onToggle={(withShift) => ticks.toggle(row.original.id, withShift)}
      />
      <Cells cells={row.getAllCells()} />
      <RowMatchNote id={row.original.id} />
    </div>
  );
}
