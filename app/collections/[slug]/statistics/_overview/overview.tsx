import type { ReactNode } from 'react';
import { entriesOf } from '#lib/basics/records.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import type { CheckedField, Overview as Figures } from '#lib/reads/statistics/overview.ts';
import { useCollection } from '../../_state/collection.tsx';
import { useLayout } from '../../_state/use-layout.ts';
import { Card } from '../_charts/card.tsx';
import { Loaded } from '../_charts/loaded.tsx';
import { useGroupedFields } from '../_state/use-grouped-fields.ts';
import { useStatsQuery } from '../_state/use-stats-query.ts';
import { ItemTotal, MissingCounts, ValueTotals } from './headlines.tsx';
import { MoneyTotal } from './money-total.tsx';
import { MostValuable } from './most-valuable.tsx';
import { Timeline } from './timeline.tsx';
import { TopValues } from './top-values.tsx';

const CHECKED_COLUMNS = {
  image: 'smallImage',
  price: 'price',
  year: 'year',
  country: 'country',
} as const satisfies Record<CheckedField, string>;

/** Cards share a row, and stretch to fill it. */
const ROW = 'flex flex-wrap gap-4 empty:hidden *:flex-[1_1_max(17rem,30%)]';

export function Overview(): ReactNode {
  const { slug, unused, customFields } = useCollection();
  const { columns } = useLayout().layout;
  const moneyFields = customFields.filter(
    ({ key, type }) => type === 'money' && columns.some(({ name }) => name === customPath(key)),
  );
  const query = useStatsQuery<Figures>(`/api/statistics/${slug}/overview`);
  const grouped = useGroupedFields();
  // The figures know of a rare value that the layout's sample has missed.
  const { missing, total } = query.data ?? {};
  const used = entriesOf(CHECKED_COLUMNS)
    .filter(([field, column]) => !unused.includes(column) || missing?.[field] !== total?.count)
    .map(([field]) => field);
  return (
    <>
      <div className={ROW}>
        <Card title="Items">
          <Loaded query={query} height="h-16">
            {(overview) => <ItemTotal {...overview} />}
          </Loaded>
        </Card>
        {used.includes('price') && (
          <Card title="Total value">
            <Loaded query={query} height="h-16">
              {(overview) => <ValueTotals {...overview} />}
            </Loaded>
          </Card>
        )}
        {moneyFields.map((field) => (
          <MoneyTotal key={field.key} field={field} />
        ))}
        {used.some((field) => missing?.[field] !== 0) && (
          <Card title="Missing">
            <Loaded query={query} height="h-16">
              {(overview) => <MissingCounts {...overview} fields={used} />}
            </Loaded>
          </Card>
        )}
      </div>
      {used.includes('year') && <Timeline overview={query} />}
      <div className={ROW}>
        {grouped.map((field) => (
          <TopValues key={field} field={field} />
        ))}
        {used.includes('price') && <MostValuable overview={query} />}
      </div>
    </>
  );
}
