import { type RefObject, useEffect, useEffectEvent, useState } from 'react';
import { flushSync } from 'react-dom';

export interface GridLayout {
  columns: number;
  rowHeight: number;
}

/** Only decides how many covers the server draws. CSS places them, so a wrong guess moves none. */
const GUESS: GridLayout = { columns: 8, rowHeight: 272 };

function measure(grid: Element): GridLayout {
  const { gridTemplateColumns, gridAutoRows } = getComputedStyle(grid);
  return { columns: gridTemplateColumns.split(' ').length, rowHeight: parseFloat(gridAutoRows) };
}

/** The grid's columns and row height, as CSS sets them. On a resize, the top cover stays on top. */
export function useGridLayout(scroller: RefObject<HTMLElement | null>): GridLayout {
  const [layout, setLayout] = useState<GridLayout>();
  const follow = useEffectEvent((box: HTMLElement) => {
    if (box.firstElementChild === null) return;
    const next = measure(box.firstElementChild);
    const { columns, rowHeight } = layout ?? next;
    if (layout !== undefined && next.columns === columns && next.rowHeight === rowHeight) return;

    const topRow = box.scrollTop / rowHeight;
    const newTopRow = Math.floor((Math.floor(topRow) * columns) / next.columns) + (topRow % 1);
    // Synchronous, because the grid must have its new height before it can be scrolled.
    flushSync(() => {
      setLayout(next);
    });
    box.scrollTop = newTopRow * next.rowHeight;
  });
  useEffect(() => {
    const box = scroller.current;
    if (box === null) return undefined;
    const observer = new ResizeObserver(() => follow(box));
    observer.observe(box);
    return () => observer.disconnect();
  }, [scroller]);
  return layout ?? GUESS;
}
