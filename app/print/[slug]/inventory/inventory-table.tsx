import type { ReactNode } from 'react';
import { FieldValue } from '#app/_ui/field-value.tsx';
import { useFormats } from '#app/_ui/formats.ts';
import { Picture } from '#app/_ui/picture.tsx';
import { formatDate } from '#lib/basics/dates/years.ts';
import type { Inventory } from '#lib/features/print/load-inventory.ts';
import { type Field, shownField, valueOf } from '#lib/fields/item/find-field.ts';
import type { ChosenItem } from '#lib/fields/item/projections.ts';
import styles from './inventory.module.css';

function draw({ name, type }: Field, item: ChosenItem): ReactNode {
  if (name === 'smallImage') return item.smallImage && <Picture src={item.smallImage.url} alt="" />;
  if (name === 'name') return <div dir="auto">{item.name}</div>;
  if (name === 'year') {
    const date = formatDate({ ...item, year: item.year ?? null });
    return date && <bdi>{date}</bdi>;
  }
  const value = valueOf(item, name);
  return value !== null && <FieldValue type={type} value={value} />;
}

/** For the style sheet. A year may be a date in words. */
function marksOf({ name, type }: Field): Record<string, string> {
  return { 'data-field': name, 'data-look': name === 'year' ? 'text' : type.look };
}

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
  const { items, part, customFields } = inventory;
  const fields = inventory.columns.map((name) => shownField(name, customFields));
  return (
    <table aria-label="Items" className={styles.items}>
      <thead>
        <tr>
          <td colSpan={fields.length + 1}>
            <RunningTitle inventory={inventory} />
          </td>
        </tr>
        <tr>
          <th scope="col" data-field="number">
            No.
          </th>
          {fields.map((field) => (
            <th key={field.name} scope="col" {...marksOf(field)}>
              {field.label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {items.map((item, index) => (
          <tr key={item.id}>
            <td data-field="number">{formats.count(part.offset + index + 1)}</td>
            {fields.map((field) => (
              <td key={field.name} {...marksOf(field)} data-label={field.label}>
                {draw(field, item)}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
