import type { ReactNode } from 'react';
import { CountryName } from '#app/_ui/country-name.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { Highlight } from '#app/_ui/highlight.tsx';
import { Price } from '#app/_ui/price.tsx';
import { formatDate } from '#lib/basics/dates/years.ts';
import { FIELD_LABELS } from '#lib/fields/item/field-labels.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { Fact, FactList } from './facts.tsx';
import { FilterLink } from './filter-link.tsx';

const LINK = 'hover:text-accent block w-fit max-w-full rounded-sm';

export function ItemFacts({ item }: { item: TableItem }): ReactNode {
  const formats = useFormats();
  const { country, countryCode, year = null, price, quantity = 1, reference } = item;
  const date = formatDate({ ...item, year });
  return (
    <FactList className="mt-4">
      <Fact label={FIELD_LABELS.country}>
        {country && (
          <FilterLink filter={{ country: [country] }} className={LINK}>
            <CountryName name={country} code={countryCode} />
          </FilterLink>
        )}
      </Fact>
      <Fact label={FIELD_LABELS.dateText}>
        {year === null ? (
          date
        ) : (
          <FilterLink filter={{ year: [{ from: year, to: year }] }} className={LINK}>
            <bdi>{date}</bdi>
          </FilterLink>
        )}
      </Fact>
      <Fact label={FIELD_LABELS.price}>{price && <Price money={price} />}</Fact>
      <Fact label={FIELD_LABELS.quantity}>{quantity !== 1 && formats.count(quantity)}</Fact>
      <Fact label={FIELD_LABELS.reference}>
        {reference && (
          <bdi>
            <Highlight text={reference} />
          </bdi>
        )}
      </Fact>
    </FactList>
  );
}
