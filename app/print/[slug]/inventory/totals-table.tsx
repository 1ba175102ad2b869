import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { Price } from '#app/_ui/price.tsx';
import type { Inventory } from '#lib/features/print/load-inventory.ts';
import type { Total } from '#lib/features/print/sum-items.ts';
import styles from './inventory.module.css';

/** "No price: 0" tells the reader that the totals leave nothing out. */
const NONE_UNPRICED: Total = { count: 0, quantity: '0', value: null };

export function TotalsTable({ inventory }: { inventory: Inventory }): ReactNode {
  const formats = useFormats();
  const { totals, itemCount, part } = inventory;
  const hasPrices = totals.some(({ value }) => value !== null);
  const rows = totals.some(({ value }) => value === null) ? totals : [...totals, NONE_UNPRICED];
  return (
    <table className={styles.totals}>
      <caption>
        Totals of {formats.items(itemCount)}
        {part.count > 1 && `, in all ${formats.count(part.count)} parts`}
      </caption>
      <thead>
        <tr>
          {hasPrices && <th scope="col">Currency</th>}
          <th scope="col">Items</th>
          <th scope="col">Quantity</th>
          {hasPrices && <th scope="col">Value</th>}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ count, quantity, value }) => (
          <tr key={value?.currency ?? ''}>
            {hasPrices && <th scope="row">{value?.currency ?? 'No price'}</th>}
            <td>{formats.count(count)}</td>
            <td>{formats.count(Number(quantity))}</td>
            {hasPrices && <td className="font-semibold">{value && <Price money={value} />}</td>}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
