import { clsx } from 'clsx';
import type { ComponentProps, CSSProperties, ReactNode } from 'react';

export interface CellBox {
  /** The row's offset from the top of the table's header, and its height, in pixels. */
  start: number;
  size: number;
  column: number;
}

type CellFrameProps = ComponentProps<'div'> & { box: CellBox };

/** Lays its child over a cell. It has the rows' grid, and so follows the columns when they move. */
export function CellFrame({ box, className, ...props }: CellFrameProps): ReactNode {
  const { start, size, column } = box;
  return (
    <div
      {...props}
      style={{ top: start, height: size, '--column': column + 1 } as CSSProperties}
      className={clsx(
        'pointer-events-none absolute inset-x-0 grid grid-cols-(--columns) grid-rows-1 gap-x-4 pr-4 pl-11',
        '*:col-start-(--column) *:-mx-2 *:min-w-0 cards:grid-cols-1 cards:*:col-start-1',
        // Cards have no header above them.
        'cards:-mt-8.25',
        className,
      )}
    />
  );
}
