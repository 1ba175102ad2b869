import { useVirtualizer } from '@tanstack/react-virtual';
import { clsx } from 'clsx';
import { type CSSProperties, type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { useLasting } from '#app/_ui/use-lasting.ts';
import type { TableItem } from '#lib/projections/projections.ts';
import type { Ticks } from '../_bulk/use-ticks.ts';
import { useFacets } from '../_state/use-facets.ts';
import { useOpenItem } from '../_state/use-open-item.ts';
import type { Rows } from '../_state/use-rows.ts';
import { HeaderRow } from './header-row.tsx';
import { ItemRow, rowElementId } from './item-row.tsx';
import { useItemTable } from './use-item-table.ts';

const ROW_HEIGHT = 56;
const HEADER_HEIGHT = 33;
/** The next page is asked for when this few rows are left below. */
const ROWS_AHEAD = 40;
/** The server does not know the window, so it draws enough rows for a large one. */
const FIRST_VIEWPORT = { width: 1200, height: 1000 };

interface ItemTableProps {
  rows: Rows;
  items: TableItem[];
  ticks: Ticks;
}

export function ItemTable({ rows, items, ticks }: ItemTableProps): ReactNode {
  const { openId, open } = useOpenItem();
  const total = useFacets().data?.total;
  const isDimmed = useLasting(rows.areOld);
  const table = useItemTable(items);
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised on it
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => ROW_HEIGHT,
    initialRect: FIRST_VIEWPORT,
    scrollMargin: HEADER_HEIGHT,
    scrollPaddingStart: HEADER_HEIGHT,
    overscan: 6,
  });
  const visible = virtualizer.getVirtualItems();

  useEffect(() => {
    if ((visible.at(-1)?.index ?? 0) + ROWS_AHEAD >= items.length) rows.loadMore();
  });
  useLayoutEffect(() => {
    scroller.current?.scrollTo({ top: 0 });
  }, [rows.viewKey]);
  const openIndex = items.findIndex(({ id }) => String(id) === openId);
  useEffect(() => {
    if (openIndex >= 0) virtualizer.scrollToIndex(openIndex);
  }, [openIndex, virtualizer]);

  const headers = table.getFlatHeaders();
  const widths = headers.map(({ column }) => column.columnDef.meta?.width);
  const tableRows = table.getRowModel().rows;
  const isOpenDrawn = openId !== null && visible.some(({ index }) => index === openIndex);
  return (
    <div
      ref={scroller}
      role="grid"
      aria-label="Items"
      aria-busy={rows.areOld}
      aria-rowcount={total === undefined ? -1 : total + 1}
      aria-activedescendant={isOpenDrawn ? rowElementId(openId) : undefined}
      tabIndex={0}
      style={{ '--columns': widths.join(' ') } as CSSProperties}
      className={clsx(
        'min-h-0 flex-1 overflow-auto -outline-offset-2 [overflow-anchor:none]',
        isOpenDrawn && 'outline-none',
      )}
    >
      <div role="presentation" className="min-w-min cards:min-w-0">
        <HeaderRow headers={headers} ticks={ticks} />
        <div
          role="rowgroup"
          className={isDimmed ? 'opacity-45' : undefined}
          style={{
            height: virtualizer.getTotalSize(),
            paddingTop: (visible[0]?.start ?? HEADER_HEIGHT) - HEADER_HEIGHT,
          }}
        >
          {visible
            .flatMap(({ index }) => tableRows[index] ?? [])
            .map((row) => (
              <ItemRow
                // By place, so that new rows fill the elements that are there.
                key={row.index}
                ref={virtualizer.measureElement}
                row={row}
                ticks={ticks}
                isOpen={row.id === openId}
                onOpen={() => open(row.original.id)}
              />
            ))}
        </div>
      </div>
    </div>
  );
}
