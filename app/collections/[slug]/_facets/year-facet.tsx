import type { ReactNode } from 'react';
import { readDate } from '#lib/basics/dates/read-date.ts';
import { formatYear, formatYearSpan } from '#lib/basics/dates/years.ts';
import { yearRange } from '#lib/basics/parameters/range.ts';
import { useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { FacetOption, NotSetOption } from './facet-option.tsx';
import { RangeControl } from './range-control.tsx';

const YEARS = {
  name: 'Year',
  schema: yearRange,
  read: (text: string) => readDate(text).year,
  show: formatYear,
  hint: 'Type a year, such as 1840 or 63 BC.',
  position: Number,
  format: formatYear,
  formatSpan: formatYearSpan,
};

export function YearFacet(): ReactNode {
  const { view, change } = useView();
  const counting = useFacets();
  const periods = counting.data?.facets.period;

  return (
    <>
      <RangeControl
        kind={YEARS}
        counting={counting}
        counts={periods}
        ranges={view.year}
        onChange={(year) => change({ year })}
      />
      {periods && <NotSetOption field="year" counts={periods} />}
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
