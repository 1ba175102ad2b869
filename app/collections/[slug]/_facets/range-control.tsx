import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { InlineFailure } from '#app/_ui/inline-failure.tsx';
import type { Range } from '#lib/basics/parameters/range.ts';
import type { FacetCount } from '#lib/reads/facets/facet-query.ts';
import { type Axis, Histogram } from './histogram.tsx';
import { RangeInputs, type RangeKind } from './range-inputs.tsx';

interface RangeControlProps<Bound> {
  kind: RangeKind<Bound> & Axis<Bound>;
  /** The request that gives the counts. */
  counting: UseQueryResult;
  /** Each value is a range. */
  counts: FacetCount<unknown>[] | undefined;
  ranges: Range<Bound>[];
  onChange: (ranges: Range<Bound>[]) => void;
}

/** A histogram over the boxes "From" and "To". */
export function RangeControl<Bound extends number | string>(
  props: RangeControlProps<Bound>,
): ReactNode {
  const { kind, counting, counts = [], ranges, onChange } = props;
  const bars = counts.flatMap(({ value, count }) => {
    const { from = null, to = null } = kind.schema.safeParse(value).data ?? {};
    return from === null || to === null ? [] : [{ from, to, count }];
  });
  return (
    <>
      {counting.error && <InlineFailure error={counting.error} onRetry={counting.refetch} />}
      {counting.isPending && <div className="skeleton h-19" />}
      {bars.length > 0 && (
        <Histogram axis={kind} bars={bars} chosen={ranges} onChoose={(one) => onChange([one])} />
      )}
      <RangeInputs kind={kind} ranges={ranges} onChange={onChange} />
    </>
  );
}
