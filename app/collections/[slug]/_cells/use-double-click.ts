import { useEffect, useEffectEvent } from 'react';
import { doesPaneCoverItems, GRID_ID } from '../_state/focus-targets.ts';

/**
 * Tells of a press on a cell, and runs what that returns if it turns into a double click. The first
 * click opens the details, which moves the columns, so the second may land anywhere on the page.
 */
export function useDoubleClick(
  onPress: (row: number, column: string) => (() => void) | undefined,
): void {
  const press = useEffectEvent(({ target }: MouseEvent) => {
    const row = target instanceof Element && target.closest(`#${GRID_ID} [data-index]`);
    if (!(row instanceof HTMLElement) || doesPaneCoverItems()) return undefined;
    const column = (target as Element).closest<HTMLElement>('[data-field]')?.dataset.field;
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
