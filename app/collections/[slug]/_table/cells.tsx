import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { CountryName } from '#app/_ui/country-name.tsx';
import { FieldValue } from '#app/_ui/field-value.tsx';
import { Thumbnail } from '#app/_ui/thumbnail.tsx';
import { formatDate } from '#lib/basics/dates/years.ts';
import { isCustomPath } from '#lib/fields/custom/custom-path.ts';
import { type Field, isBlank, valueOf } from '#lib/fields/item/find-field.ts';
import { ITEM_FIELDS } from '#lib/fields/item/item-fields.ts';
import type { TableItem } from '#lib/fields/item/projections.ts';
import type { FieldType } from '#lib/fields/types/field-type.ts';
import type { Caption } from '#lib/reads/layouts/caption.ts';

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

function drawn(type: FieldType, value: unknown, style = ''): ReactNode {
  return isBlank(value) ? null : (
    <FieldValue type={type} value={value} clamp={`${WRAPPED} ${style}`} />
  );
}

const TEXT = { width: 'minmax(6rem,2fr)' };
const LONG_TEXT = { width: 'minmax(8rem,3fr)' };

const BY_LOOK: Record<FieldType['look'], Omit<CellStyle, 'draw'>> = {
  text: TEXT,
  link: TEXT,
  word: TEXT,
  figure: { width: 'minmax(6rem,1fr)', isNumeric: true },
  instant: { width: '10rem' },
};

/** Where a field's cell differs from its type's. `style` adds classes to the value. */
const BY_FIELD: Partial<Record<Field['name'], Partial<CellStyle> & { style?: string }>> = {
  smallImage: {
    width: '2.75rem',
    draw: (item) => (
      <span className="w-11 cards:w-14">
        <Thumbnail image={item.smallImage ?? null} />
      </span>
    ),
  },
  summary: { width: 'minmax(5rem,4fr)', style: 'text-soft' },
  year: {
    width: 'minmax(6.25rem,1.5fr)',
    draw: ({ dateText, year = null }) =>
      drawn(
        ITEM_FIELDS.dateText.type,
        formatDate({ dateText, year }),
        'text-right tabular-nums cards:max-w-36 cards:text-left',
      ),
  },
  country: {
    width: 'minmax(8.25rem,2fr)',
    draw: ({ country, countryCode }) =>
      country && <CountryName name={country} code={countryCode} />,
  },
  price: {
    draw: ({ price }) => price && <FieldValue type={ITEM_FIELDS.price.type} value={price} />,
  },
  value: {
    draw: ({ value }) => value && <FieldValue type={ITEM_FIELDS.value.type} value={value} />,
  },
  reference: { width: 'minmax(6rem,1fr)' },
  topics: { ...LONG_TEXT, style: 'text-soft' },
  description: { ...LONG_TEXT, style: 'text-soft' },
  label: LONG_TEXT,
  countryCode: { width: '6rem' },
};

const FITTED: Field['name'][] = ['topics', 'reference', 'quantity'];

/** Room in proportion to the values, and at least enough for a short heading or a longer word. */
function fittedWidth(label: string, length: number): string {
  const least = Math.min(Math.max(label.length * 0.45 + 1.75, length * 0.5 + 1.5, 4.5), 6.5);
  return `minmax(${least.toFixed(1)}rem,${Math.min(Math.max(length / 8, 1), 4.5).toFixed(1)}fr)`;
}

/** On a card, a name takes the line that a blank subtitle leaves free. */
export function nameCell({ subtitle }: Caption): CellStyle {
  return {
    width: 'minmax(7rem,4.5fr)',
    draw(item) {
      const hasRoom = !subtitle || isBlank(valueOf(item, subtitle));
      const style = clsx('font-medium', hasRoom && 'cards:line-clamp-2');
      return drawn(ITEM_FIELDS.name.type, item.name, style);
    },
  };
}

/** `length` is that of the field's usual value, if it is known. */
export function cellOf({ name, label, type }: Field, length = 0): CellStyle {
  const { style, ...own } = BY_FIELD[name] ?? {};
  const isFitted = (isCustomPath(name) || FITTED.includes(name)) && length > 0;
  return {
    ...BY_LOOK[type.look],
    draw: (item) => drawn(type, valueOf(item, name), style),
    ...own,
    ...(isFitted && { width: fittedWidth(label, length) }),
  };
}
