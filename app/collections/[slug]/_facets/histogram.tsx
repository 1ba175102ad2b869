import { clsx } from 'clsx';
import { type PointerEvent, type ReactNode, useState } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { describeRange, type Range } from '#lib/basics/parameters/range.ts';

export interface Axis<Bound> {
  /** As in "Items by Year". */
  name: string;
  /** Puts the bounds in order. */
  position: (bound: Bound) => number;
  format: (bound: Bound) => string;
  formatSpan?: (from: Bound, to: Bound) => string;
}

interface HistogramProps<Bound> {
  axis: Axis<Bound>;
  bars: { from: Bound; to: Bound; count: number }[];
  chosen: Range<Bound>[];
  onChoose: (range: Range<Bound>) => void;
}

/** Click a bar or drag across several. The boxes below do the same from the keyboard. */
export function Histogram<Bound extends number | string>(props: HistogramProps<Bound>): ReactNode {
  const { axis, bars, chosen, onChoose } = props;
  const { position, format, formatSpan } = axis;
  const formats = useFormats();
  const [pointed, setPointed] = useState<number>();
  const [pressed, setPressed] = useState<number>();

  const across = (...places: number[]): Range<Bound> => ({
    from: bars[Math.min(...places)]?.from ?? null,
    to: bars[Math.max(...places)]?.to ?? null,
  });
  const pointedBar = pointed === undefined ? undefined : bars[pointed];
  const dragged =
    pressed === undefined || pointed === undefined ? undefined : across(pressed, pointed);
  const { from: least, to: greatest } = across(0, bars.length - 1);
  const [first, last] = [least, greatest].map((bound) => (bound === null ? '' : format(bound)));
  const tallest = Math.max(...bars.map(({ count }) => count));
  const lit = dragged ? [dragged] : chosen;
  const isLit = (bar: { from: Bound; to: Bound }): boolean =>
    lit.some(
      ({ from, to }) =>
        (from === null || position(bar.to) >= position(from)) &&
        (to === null || position(bar.from) <= position(to)),
    );

  function placeAt({ clientX, currentTarget }: PointerEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    const place = Math.floor(((clientX - left) / width) * bars.length);
    return Math.max(0, Math.min(bars.length - 1, place));
  }

  return (
    <>
      <div
        role="img"
        aria-label={`Items by ${axis.name}, ${first} to ${last}`}
        className="flex h-14 cursor-pointer touch-pan-y gap-px border-b border-edge select-none"
        onPointerDown={(event) => {
          event.currentTarget.setPointerCapture(event.pointerId);
          setPressed(placeAt(event));
          setPointed(placeAt(event));
        }}
        onPointerMove={(event) => setPointed(placeAt(event))}
        onPointerUp={() => dragged && onChoose(dragged)}
        onLostPointerCapture={() => setPressed(undefined)}
        onPointerLeave={() => setPointed(undefined)}
      >
        {bars.map((bar) => (
          <div
            key={bar.from}
            className={clsx('flex flex-1 items-end', bar === pointedBar && 'bg-hover')}
          >
            <div
              className={clsx(
                'mx-auto w-full max-w-8 rounded-t-xs',
                bar.count > 0 && 'min-h-0.5',
                isLit(bar) ? 'bg-accent' : lit.length === 0 ? 'bg-accent/55' : 'bg-edge',
              )}
              // On a square-root scale, so that one crowded bar does not flatten the rest.
              style={{ height: `${Math.round(100 * Math.sqrt(bar.count / tallest))}%` }}
            />
          </div>
        ))}
      </div>
      <div className="mt-1 flex justify-between gap-2 text-xs text-faint tabular-nums *:truncate">
        <span>{pointedBar ? describeRange(dragged ?? pointedBar, format, formatSpan) : first}</span>
        <span className="max-w-1/2 shrink-0">
          {pointedBar ? !dragged && formats.items(pointedBar.count) : last}
        </span>
      </div>
    </>
  );
}
