import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { Price } from '#app/_ui/price.tsx';
import { toMoney } from '#lib/basics/money/money.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customPath } from '#lib/fields/custom/custom-path.ts';
import type { StatsResult } from '#lib/reads/statistics/stats-result.ts';
import { useCollection } from '../../_state/collection.tsx';
import { Card, CardNote } from '../_charts/card.tsx';
import { Loaded } from '../_charts/loaded.tsx';
import { useStatsQuery } from '../_state/use-stats-query.ts';
import { LARGE } from './headlines.tsx';

/** The sum of one of the collection's own money fields, in each currency. */
export function MoneyTotal({ field }: { field: CustomFieldDefinition }): ReactNode {
  const { slug } = useCollection();
  const query = useStatsQuery<StatsResult>(`/api/v1/collections/${slug}/stats`, {
    measure: [`sum:${customPath(field.key)}`],
  });
  function totals({ groups: [all] }: StatsResult): ReactNode {
    const amounts = Object.entries(all?.sumCustom?.[field.key] ?? {});
    if (amounts.length === 0) return <CardNote>No item has one.</CardNote>;
    return amounts.map(([currency, amount]) => (
      <p key={currency} className={clsx(LARGE, 'py-1 wrap-anywhere')}>
        <Price money={toMoney(amount, currency)} />
      </p>
    ));
  }
  return (
    <Card title={`Total ${field.label}`}>
      <Loaded query={query} height="h-16">
        {totals}
      </Loaded>
    </Card>
  );
}
