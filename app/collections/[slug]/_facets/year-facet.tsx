import type { ReactNode } from 'react';
import { readDate } from '#lib/basics/dates/read-date.ts';
import { formatYear } from '#lib/basics/dates/years.ts';
import { yearRange } from '#lib/basics/parameters/range.ts';
import type { FacetCount } from '#lib/reads/facets/facet-query.ts';
import { useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { FacetOption, NotSetOption } from './facet-option.tsx';
import { RangeInputs, type RangeKind } from './range-inputs.tsx';
import { type Bar, YearHistogram } from './year-histogram.tsx';

const YEARS: RangeKind<number> = {
  name: 'Year',
  schema: yearRange,
  read: (text) => readDate(text).year,
  show: formatYear,
  hint: 'Type a year, such as 1840 or 63 BC.',
};

function toBars(periods: FacetCount[]): Bar[] {
  return periods.flatMap(({ value, count }) => {
    const { from, to } = yearRange.safeParse(value).data ?? {};
    return from && to ? [{ from, to, count }] : [];
  });
}

export function YearFacet(): ReactNode {
  const { view, change } = useView();
  const { data, isPending } = useFacets();
  const periods = data?.facets.period ?? [];
  const bars = toBars(periods);

  return (
    <>
      {isPending && <div className="skeleton h-19" />}
      {bars.length > 0 && (
        <YearHistogram
          bars={bars}
          chosen={view.year}
          onChoose={(range) => change({ year: [range] })}
        />
      )}
      <RangeInputs kind={YEARS} ranges={view.year} onChange={(year) => change({ year })} />
      {data && <NotSetOption field="year" counts={periods} />}
      {(view.year.length > 0 || view.yearMatch === 'overlap') && (
        <FacetOption
          checked={view.yearMatch === 'overlap'}
          changes={(wanted) => ({ yearMatch: wanted ? 'overlap' : 'start' })}
        >
          Include overlapping dates
        </FacetOption>
      )}
    </>
  );
}
