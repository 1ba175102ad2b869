import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import type { TableItem } from '#lib/projections/projections.ts';
import { useOpenItem } from '../_state/use-open-item.ts';

export interface Stepping {
  /** The open item's row, if it is among those loaded. */
  row: TableItem | undefined;
  /** Each is undefined at its end of the list. */
  previous: (() => void) | undefined;
  next: (() => void) | undefined;
}

/** Moves the open item through the rows, by the arrow keys or by the functions returned. */
export function useStepping(items: TableItem[] = []): Stepping {
  const { openId, open, close } = useOpenItem();
  const index = items.findIndex(({ id }) => String(id) === openId);

  function stepTo(item: TableItem | undefined): (() => void) | undefined {
    // Back should close the pane, and not retrace every step.
    return item && (() => open(item.id, openId === null ? 'push' : 'replace'));
  }
  const previous = stepTo(items[index - 1]);
  const next = stepTo(items[index + 1]);
  useShortcuts({ ArrowUp: previous, ArrowDown: next, Escape: openId === null ? undefined : close });
  return { row: items[index], previous, next };
}
