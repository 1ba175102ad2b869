import { clsx } from 'clsx';
import {
  type ComponentProps,
  type ReactNode,
  type RefObject,
  useEffect,
  useLayoutEffect,
} from 'react';
import { useShortcuts } from '#app/_ui/use-shortcuts.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { focusOn, GRID_ID } from '../_state/focus-targets.ts';
import type { Span } from '../_state/row-pages.ts';
import { useFacets } from '../_state/use-facets.ts';
import type { Rows } from '../_state/use-rows.ts';
import type { Ticks } from '../_state/use-ticks.ts';
import type { Stepping } from './use-stepping.ts';

/** The server does not know the window's size, so it renders enough items for a large window. */
export const FIRST_VIEWPORT = { width: 1200, height: 1000 };

/** Draws the grid's focus ring on the active row. */
export const ACTIVE_ROW_OUTLINE =
  '-outline-offset-2 outline-accent group-focus-visible/grid:outline-2';

export function rowElementId(itemId: number): string {
  return `item-${itemId}`;
}

/** Props shared by the table and the gallery. */
export interface ItemLayoutProps {
  rows: Rows;
  items: TableItem[];
  ticks: Ticks;
  stepping: Stepping;
}

/** Props shared by a table row and a gallery tile. */
export interface ItemRowState {
  ticks: Ticks;
  isOpen: boolean;
  isAtPlace: boolean;
  onOpen: () => void;
}

interface ItemGridProps extends Omit<ItemLayoutProps, 'ticks'>, ComponentProps<'div'> {
  ref: RefObject<HTMLDivElement | null>;
  /** The indexes of the first and the last rendered item. */
  drawn: Span;
  headerRows?: number;
  /** The number of items in a row of the gallery. */
  across?: number;
}

/** The scrolling box round the items. It is one stop for Tab, and the arrow keys move within it. */
export function ItemGrid({
  ref,
  rows,
  items,
  stepping,
  drawn,
  headerRows = 0,
  across,
  className,
  ...props
}: ItemGridProps): ReactNode {
  const total = useFacets().data?.total;
  useEffect(() => rows.follow(drawn));
  useLayoutEffect(() => {
    ref.current?.scrollTo({ top: 0 });
  }, [ref, rows.viewKey]);

  // When switching between table and gallery, the new layout inherits the focus.
  useLayoutEffect(() => {
    const box = ref.current;
    return () => {
      if (document.activeElement === box) queueMicrotask(() => focusOn(GRID_ID));
    };
  }, [ref]);

  function moving(step: number): (() => void) | undefined {
    const open = stepping.by(step);
    if (open === undefined) return undefined;
    return () => {
      // With the focus on the grid, a screen reader announces the active item.
      focusOn(GRID_ID);
      open();
    };
  }
  useShortcuts({
    ArrowUp: moving(-(across ?? 1)),
    ArrowDown: moving(across ?? 1),
    ...(across !== undefined && { ArrowLeft: moving(-1), ArrowRight: moving(1) }),
  });

  const { place } = stepping;
  const active = place >= drawn.first && place <= drawn.last ? items[place] : undefined;
  return (
    <div
      ref={ref}
      id={GRID_ID}
      role="grid"
      aria-label="Items"
      aria-busy={rows.areOld}
      aria-rowcount={total === undefined ? -1 : total + headerRows}
      aria-activedescendant={active && rowElementId(active.id)}
      tabIndex={0}
      className={clsx(
        'group/grid min-h-0 flex-1 overflow-auto -outline-offset-2 [overflow-anchor:none]',
        active && 'outline-none',
        className,
      )}
      {...props}
    />
  );
}
