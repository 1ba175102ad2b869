import { clsx } from 'clsx';
import { type PointerEvent, type ReactNode, useState } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { formatYear, formatYearSpan } from '#lib/basics/dates/years.ts';
import type { Range } from '#lib/basics/parameters/range.ts';

export interface Bar {
  from: number;
  to: number;
  count: number;
}

interface YearHistogramProps {
  bars: Bar[];
  chosen: Range<number>[];
  onChoose: (range: Range<number>) => void;
}

/** Click a bar or drag across several. The boxes below do the same from the keyboard. */
export function YearHistogram({ bars, chosen, onChoose }: YearHistogramProps): ReactNode {
  const formats = useFormats();
  const [pointed, setPointed] = useState<Bar>();
  const [pressed, setPressed] = useState<Bar>();
  const dragged = pressed &&
    pointed && { from: Math.min(pressed.from, pointed.from), to: Math.max(pressed.to, pointed.to) };

  const tallest = Math.max(...bars.map(({ count }) => count));
  const [first, last] = [formatYear(bars[0]?.from ?? 1), formatYear(bars.at(-1)?.to ?? 1)];
  const lit = dragged ? [dragged] : chosen;
  const isLit = (bar: Bar): boolean =>
    lit.some(({ from, to }) => bar.to >= (from ?? -Infinity) && bar.from <= (to ?? Infinity));

  function barAt({ clientX, currentTarget }: PointerEvent): Bar | undefined {
    const { left, width } = currentTarget.getBoundingClientRect();
    const index = Math.floor(((clientX - left) / width) * bars.length);
    return bars[Math.max(0, Math.min(bars.length - 1, index))];
  }

  return (
    <>
      <div
        role="img"
        aria-label={`Items by year, ${first} to ${last}`}
        className="flex h-14 cursor-pointer touch-pan-y gap-px border-b border-edge select-none"
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setPressed(barAt(event));
          setPointed(barAt(event));
        }}
        onPointerMove={(event) => setPointed(barAt(event))}
        onPointerUp={() => dragged && onChoose(dragged)}
        onLostPointerCapture={() => setPressed(undefined)}
        onPointerLeave={() => setPointed(undefined)}
      >
        {bars.map((bar) => (
          <div
            key={bar.from}
            className={clsx('flex flex-1 items-end', bar === pointed && 'bg-hover')}
          >
            <div
              className={clsx(
                'mx-auto w-full max-w-8 rounded-t-xs',
                bar.count > 0 && 'min-h-0.5',
                isLit(bar) ? 'bg-accent' : lit.length === 0 ? 'bg-accent/55' : 'bg-edge',
              )}
              // On a square-root scale, so that one crowded period does not flatten the rest.
              style={{ height: `${Math.round(100 * Math.sqrt(bar.count / tallest))}%` }}
            />
          </div>
        ))}
      </div>
      <div className="mt-1 flex justify-between text-xs text-faint tabular-nums">
        <span>
          {pointed ? formatYearSpan((dragged ?? pointed).from, (dragged ?? pointed).to) : first}
        </span>
        <span>{pointed ? !dragged && formats.items(pointed.count) : last}</span>
      </div>
    </>
  );
}
