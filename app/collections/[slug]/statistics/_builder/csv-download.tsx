import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { buttonStyle } from '#app/_ui/button.tsx';
import { toQueryString } from '#lib/basics/parameters/parameters.ts';
import { filterValues } from '#lib/reads/filters/item-filter.ts';
import { sortText } from '#lib/reads/paging/sort.ts';
import { viewSort } from '#lib/reads/statistics/stats-view.ts';
import { useCollection } from '../../_state/collection.tsx';
import { useView } from '../../_state/use-view.ts';
import { useStatsView } from '../_state/use-stats-view.ts';

export function CsvDownload(): ReactNode {
  const { slug } = useCollection();
  const { view: filter } = useView();
  const { view } = useStatsView();
  const query = toQueryString({
    ...filterValues(filter),
    groupBy: [view.groupBy.join(',')],
    measure: [view.measure.join(',')],
    sort: [sortText(viewSort(view))],
  });
  return (
    <a
      href={`/api/v1/collections/${slug}/stats/csv?${query}`}
      download
      className={`${buttonStyle('quiet')} -mr-2`}
    >
      <Download /> Download CSV
    </a>
  );
}
