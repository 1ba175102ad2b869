import type { ReactNode } from 'react';
import { type Formats, useFormats } from '#app/_ui/formats.ts';
import { Picture } from '#app/_ui/picture.tsx';
import { Price } from '#app/_ui/price.tsx';
import { formatDate } from '#lib/basics/dates/years.ts';
import type { Inventory, InventoryItem } from '#lib/features/print/load-inventory.ts';
import { ITEM_FIELDS } from '#lib/fields/item/item-fields.ts';
import styles from './inventory.module.css';

interface Column {
  field: keyof InventoryItem;
  draw: (item: InventoryItem, formats: Formats) => ReactNode;
}

function text(value: string | null): ReactNode {
  return value && <bdi>{value}</bdi>;
}

const COLUMNS: Column[] = [
  {
    field: 'smallImage',
    draw: ({ smallImage }) => smallImage && <Picture src={smallImage.url} alt="" />,
  },
  { field: 'name', draw: ({ name }) => <div dir="auto">{name}</div> },
  { field: 'reference', draw: ({ reference }) => text(reference) },
  { field: 'year', draw: (item) => text(formatDate(item)) },
  { field: 'country', draw: ({ country }) => text(country) },
  { field: 'quantity', draw: ({ quantity }, formats) => formats.count(quantity) },
  { field: 'price', draw: ({ price }) => price && <Price money={price} /> },
  { field: 'value', draw: ({ value }) => value && <Price money={value} /> },
];

/** In the table's head, which repeats on every page, so that a loose page can be identified. */
function RunningTitle({ inventory }: { inventory: Inventory }): ReactNode {
  const { count } = useFormats();
  const { collection, part, items, itemCount } = inventory;
  const range = `${count(part.offset + 1)}–${count(part.offset + items.length)}`;
  return (
    <div className="flex justify-between gap-4">
      <bdi className="line-clamp-1 wrap-anywhere">{collection.name}</bdi>
      {part.count > 1 && (
        <span className="shrink-0">
          Part {count(part.number)} of {count(part.count)}: {range} of {count(itemCount)}
        </span>
      )}
    </div>
  );
}

export function InventoryTable({ inventory }: { inventory: Inventory }): ReactNode {
  const formats = useFormats();
  const { items, part } = inventory;
  return (
    <table aria-label="Items" className={styles.items}>
      <thead>
        <tr>
          <td colSpan={COLUMNS.length + 1}>
            <RunningTitle inventory={inventory} />
          </td>
        </tr>
        <tr>
          <th scope="col" data-field="number">
            No.
          </th>
          {COLUMNS.map(({ field }) => (
            <th key={field} scope="col" data-field={field}>
              {ITEM_FIELDS[field].label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((item, index) => (
          <tr key={item.id}>
            <td data-field="number">{formats.count(part.offset + index + 1)}</td>
            {COLUMNS.map(({ field, draw }) => (
              <td key={field} data-field={field} data-label={ITEM_FIELDS[field].label}>
                {draw(item, formats)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
