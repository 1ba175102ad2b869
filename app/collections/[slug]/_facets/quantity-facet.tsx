import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { quantityRange } from '#lib/basics/parameters/range.ts';
import { useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { RangeControl } from './range-control.tsx';

const QUANTITIES = {
  name: 'Quantity',
  schema: quantityRange,
  read: (text: string) => (/^\s*\d+\s*$/.test(text) ? Number(text) : null),
  show: String,
  hint: 'Type a whole number, such as 2.',
  position: Number,
};

export function QuantityFacet(): ReactNode {
  const { view, change } = useView();
  const counting = useFacets({ facet: 'quantity' });
  return (
    <RangeControl
      kind={{ ...QUANTITIES, format: useFormats().count }}
      counting={counting}
      counts={counting.data?.facets.quantity}
      ranges={view.quantity}
      onChange={(quantity) => change({ quantity })}
    />
  );
}
