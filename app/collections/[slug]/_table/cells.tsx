import type { ReactNode } from 'react';
import { CountryName } from '#app/_ui/country-name.tsx';
import { CustomValueText } from '#app/_ui/custom-value-text.tsx';
import { Highlight } from '#app/_ui/highlight.tsx';
import { Moment } from '#app/_ui/moment.tsx';
import { Price } from '#app/_ui/price.tsx';
import { Thumbnail } from '#app/_ui/thumbnail.tsx';
import { formatDate, formatPeriod, formatYear } from '#lib/basics/dates/years.ts';
import type { CustomFieldDefinition } from '#lib/fields/custom/custom-field-definition.ts';
import { customValueOf } from '#lib/fields/custom/custom-value.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { BuiltInColumn } from '#lib/reads/views/columns.ts';

export interface CellStyle {
  /** A CSS grid track. */
  width: string;
  isNumeric?: boolean;
  /** Where the cell goes when the row is a card. Without this, a card leaves it out. */
  card?: string;
  /** Gives null or undefined for a blank. */
  draw: (item: TableItem) => ReactNode;
}

const WRAPPED = 'cards:line-clamp-1 line-clamp-2 leading-4.5 wrap-anywhere';
const TEXT = { width: 'minmax(8rem,3fr)' };
const NUMBER = { width: 'minmax(5.5rem,1fr)', isNumeric: true };

function text(value: string | null | undefined, style = '', content: ReactNode = value): ReactNode {
  return value ? (
    <bdi title={value} className={`${WRAPPED} ${style}`}>
      {content}
    </bdi>
  ) : null;
}

function searched(value: string | null | undefined, style = ''): ReactNode {
  return text(value, style, value && <Highlight text={value} />);
}

function figure(
  value: number | null | undefined,
  format: (value: number) => string = String,
): ReactNode {
  return typeof value === 'number' ? text(format(value), 'tabular-nums') : null;
}

export const CELLS: Record<BuiltInColumn, CellStyle> = {
  smallImage: {
    width: '2.75rem',
    card: 'cards:[grid-area:1/1/4/2]',
    draw: (item) => (
      <span className="w-11 cards:w-14">
        <Thumbnail image={item.smallImage ?? null} />
      </span>
    ),
  },
  name: {
    width: 'minmax(7rem,5fr)',
    card: 'cards:[grid-area:1/2/2/6]',
    draw: (item) =>
      searched(item.name, item.summary ? 'font-medium' : 'font-medium cards:line-clamp-2'),
  },
  summary: {
    width: 'minmax(5rem,4fr)',
    card: 'cards:[grid-area:2/2/3/6]',
    draw: (item) => searched(item.summary, 'text-soft'),
  },
  year: {
    ...NUMBER,
    width: 'minmax(5.5rem,1.5fr)',
    card: 'cards:[grid-area:3/3] cards:justify-start cards:text-soft',
    draw: ({ dateText, year = null }) =>
      text(
        formatDate({ dateText, year }),
        'text-right tabular-nums cards:max-w-28 cards:text-left',
      ),
  },
  country: {
    width: 'minmax(8.25rem,2fr)',
    card: 'cards:[grid-area:3/2] cards:text-soft cards:*:mr-2',
    draw: ({ country, countryCode }) =>
      country && <CountryName name={country} code={countryCode} />,
  },
  price: {
    ...NUMBER,
    card: 'cards:[grid-area:3/5] cards:*:ml-2',
    draw: ({ price }) => price && <Price money={price} />,
  },
  value: { ...NUMBER, draw: ({ value }) => value && <Price money={value} /> },
  reference: { width: 'minmax(6rem,1fr)', draw: (item) => searched(item.reference) },
  topics: { ...TEXT, draw: (item) => searched(item.topics?.join(' · '), 'text-soft') },
  description: { ...TEXT, draw: (item) => searched(item.description, 'text-soft') },
  label: { ...TEXT, draw: (item) => searched(item.label) },
  countryCode: { width: '6rem', draw: (item) => text(item.countryCode) },
  quantity: { ...NUMBER, draw: (item) => figure(item.quantity) },
  yearEnd: { ...NUMBER, draw: (item) => figure(item.yearEnd, formatYear) },
  decade: { ...NUMBER, draw: (item) => figure(item.decade, (start) => formatPeriod(start, 10)) },
  century: { ...NUMBER, draw: (item) => figure(item.century, (start) => formatPeriod(start, 100)) },
  createdAt: {
    width: '10rem',
    draw: ({ createdAt }) => createdAt && <Moment instant={createdAt} />,
  },
  updatedAt: {
    width: '10rem',
    draw: ({ updatedAt }) => updatedAt && <Moment instant={updatedAt} />,
  },
  id: { ...NUMBER, draw: (item) => figure(item.id) },
};

export function customCell({ key, type }: Pick<CustomFieldDefinition, 'key' | 'type'>): CellStyle {
  return {
    ...(type === 'number' || type === 'date' ? NUMBER : { width: 'minmax(6rem,2fr)' }),
    draw({ custom = {} }) {
      const value = customValueOf(custom, key) ?? null;
      if (value === null) return null;
      return (
        <span className={WRAPPED}>
          <CustomValueText type={type} value={value} />
        </span>
      );
    },
  };
}
