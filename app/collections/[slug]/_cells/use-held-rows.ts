import { useEffect, useEffectEvent, useState } from 'react';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { Rows } from '../_state/use-rows.ts';
import { keepOrder } from './keep-order.ts';

/** Long enough for the double click that left one cell to open the next. */
const RELEASE_MS = 600;

/**
 * Keeps the rows in their places while cells are being edited, whatever that does to the sort and
 * the filter. They are released once the editing has stopped and the list has been read again.
 */
export function useHeldRows(
  { items: latest, viewKey, isFetching }: Rows,
  isEditing: boolean,
  onRelease: () => void,
): TableItem[] | undefined {
  const [held, setHeld] = useState<{
    viewKey?: string;
    latest?: TableItem[];
    items: TableItem[];
  }>();
  if (latest !== undefined && (held ? held.latest !== latest : isEditing)) {
    const earlier = held && held.viewKey === viewKey ? held.items : [];
    setHeld({ viewKey, latest, items: keepOrder(earlier, latest) });
  }

  const isOver = held !== undefined && !isEditing && !isFetching;
  const release = useEffectEvent(() => {
    setHeld(undefined);
    onRelease();
  });
  useEffect(() => {
    const timer = isOver ? setTimeout(release, RELEASE_MS) : undefined;
    return () => clearTimeout(timer);
  }, [isOver]);
  return held?.items ?? latest;
}
