import { type ReactNode, useId, useState } from 'react';
import type { z } from 'zod';
import { type Range, rangeText } from '#lib/basics/parameters/range.ts';

export interface RangeKind<Bound> {
  /** As in "Year from". */
  name: string;
  schema: z.ZodType<Range<Bound>, string>;
  /** Reads one end as a person types it. */
  read: (text: string) => Bound | null;
  show: (bound: Bound) => string;
  hint: string;
}

interface RangeInputsProps<Bound> {
  kind: RangeKind<Bound>;
  ranges: Range<Bound>[];
  onChange: (ranges: Range<Bound>[]) => void;
}

const ENDS = ['from', 'to'] as const;

/** Two boxes that apply on Enter or on leaving them, so that a half-typed number filters nothing. */
export function RangeInputs<Bound extends number | string>(
  props: RangeInputsProps<Bound>,
): ReactNode {
  const { kind, ranges, onChange } = props;
  const applied = ranges.map(rangeText).join();
  const [only] = ranges.length === 1 ? ranges : [];
  const show = (bound?: Bound | null): string =>
    bound === undefined || bound === null ? '' : kind.show(bound);

  // The draft is dropped when the applied range changes, as after a click on the histogram.
  const [draft, setDraft] = useState<{ from: string; to: string; over: string; error?: string }>();
  const typed = draft?.over === applied ? draft : undefined;
  const texts = typed ?? { from: show(only?.from), to: show(only?.to) };
  const errorId = useId();

  function apply(): void {
    if (typed === undefined) return;
    const [from, to] = ENDS.map((end) => (typed[end].trim() === '' ? '' : kind.read(typed[end])));
    const range = kind.schema.safeParse(`${from ?? '?'}..${to ?? '?'}`).data;
    if (range !== undefined || (from === '' && to === '')) {
      setDraft(undefined);
      onChange(range === undefined ? [] : [range]);
    } else {
      setDraft({
        ...typed,
        error: from === null || to === null ? kind.hint : 'Put the lower one first.',
      });
    }
  }

  return (
    <div className="my-1.5">
      <div className="flex gap-2">
        {ENDS.map((end) => (
          <input
            key={end}
            aria-label={`${kind.name} ${end}`}
            aria-invalid={typed?.error !== undefined}
            aria-describedby={errorId}
            placeholder={end === 'from' ? 'From' : 'To'}
            title={kind.hint}
            value={texts[end]}
            onChange={({ target }) =>
              setDraft({ from: texts.from, to: texts.to, [end]: target.value, over: applied })
            }
            onBlur={apply}
            onKeyDown={({ key }) => {
              if (key === 'Enter') apply();
            }}
            className="field tabular-nums lg:h-7"
          />
        ))}
      </div>
      <p id={errorId} aria-live="polite" className="mt-1 text-xs text-danger empty:hidden">
        {typed?.error}
      </p>
    </div>
  );
}
