import { useVirtualizer } from '@tanstack/react-virtual';
import { clsx } from 'clsx';
import { type ReactNode, useEffect, useEffectEvent, useLayoutEffect, useRef } from 'react';
import { useDelayedFlag } from '#app/_ui/use-delayed-flag.ts';
import { FIRST_VIEWPORT, ItemGrid, type ItemLayoutProps } from '../_grid/item-grid.tsx';
import { useOpenItem } from '../_state/use-open-item.ts';
import { useView } from '../_state/use-view.ts';
import { Tile } from './tile.tsx';
import { useGridLayout } from './use-grid-layout.ts';

/** Above the first row and below the last. */
const MARGIN = 8;

export function ItemGallery({ ticks, ...grid }: ItemLayoutProps): ReactNode {
  const { rows, items, stepping } = grid;
  const { open } = useOpenItem();
  const { caption } = useView().shown;
  const isDimmed = useDelayedFlag(rows.areOld);
  const scroller = useRef<HTMLDivElement>(null);
  const { columns, rowHeight } = useGridLayout(scroller);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing here is memoised on it
  const virtualizer = useVirtualizer({
    count: Math.ceil(items.length / columns),
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    initialRect: FIRST_VIEWPORT,
    paddingStart: MARGIN,
    paddingEnd: MARGIN,
    scrollPaddingStart: MARGIN,
    scrollPaddingEnd: MARGIN,
    overscan: 1,
  });
  useLayoutEffect(() => virtualizer.measure(), [rowHeight, virtualizer]);
  const getOpenRow = useEffectEvent(() => Math.floor(stepping.place / columns));
  useEffect(() => {
    if (stepping.scrollKey === undefined) return undefined;
    const row = getOpenRow();
    // Waits a frame, so that the virtualiser has seen the scroll caused by a change of columns.
    const frame = requestAnimationFrame(() => virtualizer.scrollToIndex(row));
    return () => cancelAnimationFrame(frame);
  }, [stepping.scrollKey, columns, virtualizer]);

  const visible = virtualizer.getVirtualItems();
  const first = (visible[0]?.index ?? 0) * columns;
  const shown = items.slice(first, first + visible.length * columns);
  return (
    <ItemGrid
      {...grid}
      ref={scroller}
      drawn={{ first, last: first + shown.length - 1 }}
      across={columns}
      className="[scrollbar-gutter:stable]"
    >
      <div
        role="rowgroup"
        className={clsx(
          'grid auto-rows-68 grid-cols-[repeat(auto-fill,minmax(min(12rem,50%),1fr))] px-2 max-[28rem]:auto-rows-58',
          isDimmed && 'opacity-45',
        )}
        style={{ height: virtualizer.getTotalSize(), paddingTop: visible[0]?.start }}
      >
        {shown.map((item, index) => (
          <Tile
            // Keyed by index, so that new items reuse the existing elements.
            key={first + index}
            item={item}
            caption={caption}
            place={first + index}
            ticks={ticks}
            isOpen={item === stepping.row}
            isAtPlace={first + index === stepping.place}
            onOpen={() => open(item.id)}
          />
        ))}
      </div>
    </ItemGrid>
  );
}
