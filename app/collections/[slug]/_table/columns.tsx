import {
  type ColumnDef,
  metaHelper,
  rowSortingFeature,
  tableFeatures,
} from '@tanstack/react-table';
import type { ReactNode } from 'react';
import { CountryName } from '#app/_ui/country-name.tsx';
import { Price } from '#app/_ui/price.tsx';
import { Thumbnail } from '#app/_ui/thumbnail.tsx';
import { formatDate } from '#lib/items/years.ts';
import type { SortField } from '#lib/paging/sort.ts';
import { FIELD_LABELS } from '#lib/projections/field-labels.ts';
import type { TableItem } from '#lib/projections/projections.ts';

interface ColumnLayout {
  /** A CSS grid track. */
  width: string;
  isNumeric?: boolean;
  /** Where the cell goes when the row is a card. */
  card: string;
}

export const features = tableFeatures({
  rowSortingFeature,
  columnMeta: metaHelper<ColumnLayout>(),
});

export type Features = typeof features;

function column(
  field: SortField & keyof TableItem,
  meta: ColumnLayout,
  draw: (item: TableItem) => ReactNode,
): ColumnDef<Features, TableItem> {
  return {
    accessorKey: field,
    header: FIELD_LABELS[field],
    meta,
    cell: ({ row }) =>
      draw(row.original) ?? (
        <span className="text-edge cards:hidden" aria-hidden>
          —
        </span>
      ),
  };
}

function line(text: string | null, style: string): ReactNode {
  return (
    text && (
      <bdi
        title={text}
        className={`line-clamp-2 leading-4.5 wrap-anywhere cards:line-clamp-1 ${style}`}
      >
        {text}
      </bdi>
    )
  );
}

export const columns = [
  column('smallImage', { width: '2.75rem', card: 'cards:[grid-area:1/1/4/2]' }, (item) => (
    <Thumbnail image={item.smallImage} />
  )),
  column('name', { width: 'minmax(0,5fr)', card: 'cards:[grid-area:1/2/2/5]' }, (item) =>
    line(item.name, 'font-medium'),
  ),
  column('summary', { width: 'minmax(0,4fr)', card: 'cards:[grid-area:2/2/3/5]' }, (item) =>
    line(item.summary, 'text-soft'),
  ),
  column(
    'year',
    {
      width: 'minmax(5.5rem,1fr)',
      isNumeric: true,
      card: 'cards:[grid-area:3/3] cards:justify-start',
    },
    (item) => line(formatDate(item), 'text-right tabular-nums cards:text-soft'),
  ),
  column(
    'country',
    { width: 'minmax(8.5rem,2fr)', card: 'cards:[grid-area:3/2] cards:text-soft' },
    ({ country, countryCode }) => country && <CountryName name={country} code={countryCode} />,
  ),
  column(
    'price',
    { width: 'minmax(5.5rem,1fr)', isNumeric: true, card: 'cards:[grid-area:3/4]' },
    ({ price }) => price && <Price money={price} />,
  ),
];

export const COLUMN_WIDTHS = columns.map(({ meta }) => meta?.width).join(' ');
