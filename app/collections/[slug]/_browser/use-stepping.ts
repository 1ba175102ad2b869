import { useState } from 'react';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import type { TableItem } from '#lib/projections/projections.ts';
import { useOpenItem } from '../_state/use-open-item.ts';
import type { Rows } from '../_state/use-rows.ts';
import { focusOn, PANE_ID } from './focus-targets.ts';
import { stepFrom } from './step-from.ts';

export interface Stepping {
  /** The open item's row, if it is among those loaded. */
  row: TableItem | undefined;
  /** Where among the rows the open item is, or the one that was open last. Else -1. */
  place: number;
  /** What opens the item that many places on or back. Undefined at an end of the list. */
  by: (step: number) => (() => void) | undefined;
}

/** Moves the open item through the rows. Closing the details does not lose the place. */
export function useStepping({ items = [], viewKey }: Rows): Stepping {
  const { openId, open, close } = useOpenItem();
  const [last, setLast] = useState({ id: openId, viewKey });
  const placeId = openId ?? (last.viewKey === viewKey ? last.id : null);
  if (last.id !== placeId || last.viewKey !== viewKey) setLast({ id: placeId, viewKey });
  const place = items.findIndex(({ id }) => String(id) === placeId);

  function opening(index: number | undefined): (() => void) | undefined {
    const item = index === undefined ? undefined : items[index];
    // Back should close the pane, and not retrace every step.
    return item && (() => open(item.id, openId === null ? 'push' : 'replace'));
  }
  useShortcuts(
    openId === null
      ? { Enter: opening(Math.max(0, place)) }
      : { Enter: () => focusOn(PANE_ID), Escape: close },
  );
  return {
    row: openId === null ? undefined : items[place],
    place,
    by: (step) => opening(stepFrom(place, step, items.length)),
  };
}
