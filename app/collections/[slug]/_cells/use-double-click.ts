import { useEffect, useEffectEvent } from 'react';
import { doesPaneCoverItems, GRID_ID } from '../_state/focus-targets.ts';

/** Half of the gap between two columns. */
const MARGIN = 8;

/** A cell's element is only as high as its text, but all of the row above and below it counts. */
function cellAt(row: HTMLElement, x: number): HTMLElement | undefined {
  return [...row.querySelectorAll<HTMLElement>('[data-field]')].find((cell) => {
    const { left, right } = cell.getBoundingClientRect();
    return x >= left - MARGIN && x <= right + MARGIN;
  });
}

/**
 * Tells of a press on a cell, and runs what that returns if it turns into a double click. The first
 * click opens the details, which moves the columns, so the second may land anywhere on the page.
 */
export function useDoubleClick(
  onPress: (row: number, column: string) => (() => void) | undefined,
): void {
  const press = useEffectEvent((event: MouseEvent) => {
    const target = event.target instanceof Element ? event.target : undefined;
    const row = target?.closest<HTMLElement>(`#${GRID_ID} [data-index]`);
    if (!target || !row || doesPaneCoverItems()) return undefined;
    const cell = target.closest<HTMLElement>('[role=gridcell]') ?? cellAt(row, event.clientX);
    const column = cell?.dataset.field;
    return column === undefined ? undefined : onPress(Number(row.dataset.index), column);
  });

  useEffect(() => {
    let onDoubleClick: (() => void) | undefined;
    function follow(event: MouseEvent): void {
      if (event.detail <= 1) {
        if (event.type === 'mousedown') onDoubleClick = press(event);
      } else if (onDoubleClick !== undefined) {
        event.preventDefault();
        event.stopPropagation();
        if (event.type === 'mousedown' && event.detail === 2) onDoubleClick();
      }
    }
    const listening = new AbortController();
    for (const type of ['mousedown', 'click', 'dblclick'] as const) {
      window.addEventListener(type, follow, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
}
