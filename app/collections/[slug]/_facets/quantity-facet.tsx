import type { ReactNode } from 'react';
import { quantityRange } from '#lib/basics/parameters/range.ts';
import { useView } from '../_state/use-view.ts';
import { RangeInputs, type RangeKind } from './range-inputs.tsx';

const QUANTITIES: RangeKind<number> = {
  name: 'Quantity',
  schema: quantityRange,
  read: (text) => quantityRange.safeParse(text.trim()).data?.from ?? null,
  show: String,
  hint: 'Type a whole number, such as 2.',
};

export function QuantityFacet(): ReactNode {
  const { view, change } = useView();
  return (
    <RangeInputs
      kind={QUANTITIES}
      ranges={view.quantity}
      onChange={(quantity) => change({ quantity })}
    />
  );
}
