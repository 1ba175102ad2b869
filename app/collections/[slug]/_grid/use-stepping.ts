import { useState } from 'react';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { focusOn, PANE_ID } from '../_state/focus-targets.ts';
import { useOpenItem } from '../_state/use-open-item.ts';
import type { Rows } from '../_state/use-rows.ts';
import { hasMoved, stepFromEarlier } from './moved-item.ts';
import { stepFrom } from './step-from.ts';

const NO_ITEMS: TableItem[] = [];

export interface Stepping {
  /** The open item's row, if it is among those loaded. */
  row: TableItem | undefined;
  /** The index of the open item, or else of the item that was open last, or else -1. */
  place: number;
  /** Changes when the list should scroll to `place`. It does not follow an item that an edit moves. */
  scrollKey: string | undefined;
  /** The item `step` rows away. */
  itemAt: (step: number) => TableItem | undefined;
  /** Makes the item the active one. The details follow if they are open, and else stay closed. */
  moveTo: (id: number) => void;
  /** Returns a function that opens the item `step` rows away. Undefined at an end of the list. */
  by: (step: number) => (() => void) | undefined;
}

/**
 * Opens the previous or next item. The position survives closing the details. If an edit moves the
 * item elsewhere in the list, stepping continues from its old position.
 */
export function useStepping({ items = NO_ITEMS, viewKey }: Rows): Stepping {
  const { openId, open, close } = useOpenItem();
  // Remembers the rows as they were before the item moved.
  const [last, setLast] = useState({ id: openId, viewKey, items });
  const placeId = openId ?? (last.viewKey === viewKey ? last.id : null);
  const placeIn = (list: TableItem[]): number => list.findIndex(({ id }) => String(id) === placeId);
  const [place, earlierPlace] = [placeIn(items), placeIn(last.items)];

  const isSameItem = last.id === placeId && last.viewKey === viewKey;
  const isMoved = isSameItem && hasMoved(last.items, earlierPlace, items);
  if (!isSameItem || (!isMoved && last.items !== items)) setLast({ id: placeId, viewKey, items });

  function opening(item: TableItem | undefined): (() => void) | undefined {
    // Back should close the pane, and not retrace every step.
    return item && (() => open(item.id, openId === null ? 'push' : 'replace'));
  }
  function itemAt(step: number): TableItem | undefined {
    const index = isMoved
      ? stepFromEarlier(last.items, earlierPlace, step, items)
      : stepFrom(place, step, items.length);
    return index === undefined ? undefined : items[index];
  }
  function moveTo(id: number): void {
    if (openId === null) setLast({ id: String(id), viewKey, items });
    else if (openId !== String(id)) open(id, 'replace');
  }
  const by: Stepping['by'] = (step) => opening(itemAt(step));
  useShortcuts(
    openId === null
      ? { Enter: place < 0 ? by(1) : opening(items[place]) }
      : { Enter: () => focusOn(PANE_ID), Escape: close },
  );
  const row = openId === null ? undefined : items[place];
  return {
    row,
    place,
    scrollKey: row && !isMoved ? `${row.id} ${viewKey ?? ''}` : undefined,
    itemAt,
    moveTo,
    by,
  };
}
