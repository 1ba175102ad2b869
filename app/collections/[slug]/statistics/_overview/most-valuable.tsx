import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Price } from '#app/_ui/price.tsx';
import { Select } from '#app/_ui/select.tsx';
import { Thumbnail } from '#app/_ui/thumbnail.tsx';
import type { DtoOf, Projection } from '#lib/fields/item/projections.ts';
import type { ItemFilter } from '#lib/reads/filters/item-filter.ts';
import type { ItemPage } from '#lib/reads/items/list-items.ts';
import { groupFilter } from '#lib/reads/statistics/group-filter.ts';
import type { Overview } from '#lib/reads/statistics/overview.ts';
import { useCollection } from '../../_state/collection.tsx';
import { Card, CardNote } from '../_charts/card.tsx';
import { ItemsLink } from '../_charts/items-link.tsx';
import { Loaded } from '../_charts/loaded.tsx';
import { type WithFilter, useStatsQuery } from '../_state/use-stats-query.ts';
import { useStatsView } from '../_state/use-stats-view.ts';

const FIELDS = ['id', 'label', 'value', 'smallImage'] as const satisfies Projection;
const SHOWN = 5;
const HEIGHT = 'h-56';

function ValuableItems({ priced }: { priced: ItemFilter }): ReactNode {
  const { slug, unused } = useCollection();
  const query = useStatsQuery<ItemPage<DtoOf<typeof FIELDS>>>(
    `/api/v1/collections/${slug}/items`,
    { sort: ['-value'], fields: [FIELDS.join(',')], limit: [String(SHOWN)] },
    priced,
  );
  return (
    <Loaded query={query} height={HEIGHT}>
      {({ items, filter }) => (
        <ol>
          {items.map(({ id, label, value, smallImage }) => (
            <li key={id}>
              <ItemsLink
                filter={filter}
                item={id}
                className="-mx-1.5 flex h-11 items-center gap-2.5 rounded-md px-1.5 hover:bg-hover"
              >
                {!unused.includes('smallImage') && (
                  <span className="w-8 shrink-0">
                    <Thumbnail image={smallImage} />
                  </span>
                )}
                <bdi className="flex-1 truncate" title={label}>
                  {label}
                </bdi>{' '}
                <span className="text-soft">{value && <Price money={value} />}</span>
              </ItemsLink>
            </li>
          ))}
        </ol>
      )}
    </Loaded>
  );
}

/** Ranks one currency at a time, since amounts in different ones cannot be compared. */
export function MostValuable(props: { overview: UseQueryResult<WithFilter<Overview>> }): ReactNode {
  const { view, change } = useStatsView();
  const currencies = props.overview.data?.values.flatMap(({ currency }) => currency ?? []) ?? [];
  const currency = currencies.find((each) => each === view.rankIn) ?? currencies[0];
  const controls = currency !== undefined && currencies.length > 1 && (
    <Select
      className="w-auto max-w-56"
      aria-label="Currency to rank in"
      options={currencies.map((value) => [value, value])}
      value={currency}
      onChange={(rankIn) => change({ rankIn })}
    />
  );
  return (
    <Card title="Most valuable" controls={controls}>
      <Loaded query={props.overview} height={HEIGHT}>
        {({ filter }) =>
          currency === undefined ? (
            <CardNote>No item has a price.</CardNote>
          ) : (
            <ValuableItems priced={groupFilter(filter, ['currency'], { currency })} />
          )
        }
      </Loaded>
    </Card>
  );
}
