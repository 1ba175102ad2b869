import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from 'react';
import { COLUMN_WIDTH, type ColumnName } from '#lib/reads/views/columns.ts';
import { useColumns } from './use-columns.ts';

const KEY_STEPS: Partial<Record<string, number>> = { ArrowLeft: -16, ArrowRight: 16 };

/** Sets a column's width by dragging or by the arrow keys. A double click resets it. */
export function ResizeHandle({ name, label }: { name: ColumnName; label: string }): ReactNode {
  const { columns, show } = useColumns();
  const drag = useRef<{ x: number; width: number }>(null);
  const widthNow = (handle: Element): number =>
    handle.parentElement?.getBoundingClientRect().width ?? 0;

  function resize(wanted: number | undefined): void {
    const width =
      wanted && Math.round(Math.min(COLUMN_WIDTH.most, Math.max(COLUMN_WIDTH.least, wanted)));
    const resized = columns.map((each) => (each.name === name ? { name, width } : each));
    show(resized, drag.current !== null);
  }
  function startDrag({ currentTarget, pointerId, clientX }: PointerEvent): void {
    currentTarget.setPointerCapture(pointerId);
    drag.current = { x: clientX, width: widthNow(currentTarget) };
  }
  function endDrag({ clientX }: PointerEvent): void {
    const hasMoved = drag.current !== null && drag.current.x !== clientX;
    drag.current = null;
    if (hasMoved) show(columns);
  }
  function step({ key, currentTarget }: KeyboardEvent): void {
    const pixels = KEY_STEPS[key];
    if (pixels !== undefined) resize(widthNow(currentTarget) + pixels);
  }

  return (
    <button
      type="button"
      aria-label={`Resize ${label} with the left and right arrows`}
      onPointerDown={startDrag}
      onPointerMove={({ clientX }) => {
        if (drag.current) resize(Math.max(1, drag.current.width + clientX - drag.current.x));
      }}
      onLostPointerCapture={endDrag}
      onDoubleClick={() => resize(undefined)}
      onKeyDown={step}
      className="absolute inset-y-1.5 -right-3 w-2 cursor-col-resize! touch-none bg-clip-content px-[3.5px] group-hover/header:bg-edge hover:bg-accent"
    />
  );
}
