import { useVirtualizer } from '@tanstack/react-virtual';
import { type CSSProperties, type ReactNode, useEffect, useEffectEvent, useRef } from 'react';
import { Only } from '#app/_ui/role.tsx';
import { useDelayedFlag } from '#app/_ui/use-delayed-flag.ts';
import { CellLayer } from '../_cells/cell-layer.tsx';
import { FIRST_VIEWPORT, ItemGrid, type ItemLayoutProps } from '../_grid/item-grid.tsx';
import { useOpenItem } from '../_state/use-open-item.ts';
import { HeaderRow } from './header-row.tsx';
import { ItemRow } from './item-row.tsx';
import { useItemTable } from './use-item-table.ts';

const ROW_HEIGHT = 56;
const HEADER_HEIGHT = 33;

export function ItemTable({ ticks, ...grid }: ItemLayoutProps): ReactNode {
  const { rows, items, stepping } = grid;
  const { open } = useOpenItem();
  const isDimmed = useDelayedFlag(rows.areOld);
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
    overscan: 3,
  });
  const visible = virtualizer.getVirtualItems();
  const drawn = { first: visible[0]?.index ?? 0, last: visible.at(-1)?.index ?? 0 };

  const openIndex = stepping.row === undefined ? -1 : stepping.place;
  const showOpenRow = useEffectEvent(() => virtualizer.scrollToIndex(openIndex));
  useEffect(() => {
    if (stepping.scrollKey !== undefined) showOpenRow();
  }, [stepping.scrollKey]);

  const headers = table.getFlatHeaders();
  const widths = headers.map(({ column }) => column.columnDef.meta?.width);
  const tableRows = table.getRowModel().rows;
  return (
    <ItemGrid
      {...grid}
      ref={scroller}
      drawn={drawn}
      headerRows={1}
      style={{ '--columns': widths.join(' ') } as CSSProperties}
    >
      <div role="presentation" className="relative min-w-min cards:min-w-0">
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
                // Keyed by position, so that new rows reuse the existing elements.
                key={row.index}
                ref={virtualizer.measureElement}
                row={row}
                ticks={ticks}
                isOpen={row.index === openIndex}
                isAtPlace={row.index === stepping.place}
                onOpen={() => open(row.original.id)}
              />
            ))}
        </div>
        <Only role="editor">
          <CellLayer
            {...grid}
            ticks={ticks}
            drawn={drawn}
            rowBox={(index) => virtualizer.measurementsCache[index]}
          />
        </Only>
      </div>
    </ItemGrid>
  );
}
