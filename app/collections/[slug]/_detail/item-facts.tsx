import type { ReactNode } from 'react';
import { CountryName } from '#app/_ui/country-name.tsx';
import { FieldValue } from '#app/_ui/field-value.tsx';
import { formatDate } from '#lib/basics/dates/years.ts';
import { except } from '#lib/basics/records.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import {
  SHOWN_NAMES,
  type StoredField,
  storedField,
  valueOf,
} from '#lib/fields/item/find-field.ts';
import { STORED_FIELDS } from '#lib/fields/item/item-fields.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import { Fact, FactList } from './facts.tsx';
import { FilterLink } from './filter-link.tsx';
import { ListValues } from './value-links.tsx';

const LINK = 'hover:text-accent block w-fit max-w-full rounded-sm';

/** The built-in fields that have no place of their own in the pane. */
export const LISTED_FIELDS = except(SHOWN_NAMES, ['name', 'summary', 'description', 'topics']).map(
  storedField,
);

function drawFact({ name, type }: StoredField, item: TableItem): ReactNode {
  const { country, countryCode, year = null } = item;
  if (name === 'country' && country) {
    return (
      <FilterLink filter={{ country: [country] }} className={LINK}>
        <CountryName name={country} code={countryCode} />
      </FilterLink>
    );
  }
  if (name === 'dateText' && year !== null) {
    return (
      <FilterLink filter={{ year: [{ from: year, to: year }] }} className={LINK}>
        <bdi>{formatDate({ ...item, year })}</bdi>
      </FilterLink>
    );
  }
  const value = valueOf(item, name);
  if (isCustomPath(name) && Array.isArray(value)) {
    return <ListValues path={name} values={value as string[]} />;
  }
  const goesWithoutSaying = name === 'quantity' && value === STORED_FIELDS.quantity.initial;
  return value !== null && !goesWithoutSaying && <FieldValue type={type} value={value} />;
}

interface ItemFactsProps {
  item: TableItem;
  fields: StoredField[];
  className: string;
}

export function ItemFacts({ item, fields, className }: ItemFactsProps): ReactNode {
  return (
    <FactList className={className}>
      {fields.map((field) => (
        <Fact key={field.name} label={field.label}>
          {drawFact(field, item)}
        </Fact>
      ))}
    </FactList>
  );
}
