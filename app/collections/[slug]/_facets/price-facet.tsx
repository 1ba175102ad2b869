import type { ReactNode } from 'react';
import { readAmount } from '#lib/basics/money/read-amount.ts';
import { amountRange } from '#lib/basics/parameters/range.ts';
import { listedTerms, withTerm } from '../_state/listed-terms.ts';
import { useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { FacetOption, NotSetOption } from './facet-option.tsx';
import { RangeInputs, type RangeKind } from './range-inputs.tsx';

const AMOUNTS: RangeKind<string> = {
  name: 'Price',
  schema: amountRange,
  read: (text) => readAmount(text),
  show: String,
  hint: 'Type an amount, such as 12.50.',
};

export function PriceFacet(): ReactNode {
  const { view, change } = useView();
  const counts = useFacets().data?.facets.currency;
  return (
    <>
      <RangeInputs kind={AMOUNTS} ranges={view.price} onChange={(price) => change({ price })} />
      {counts &&
        listedTerms(counts, view.currency, Infinity).map(({ name, count, chosen }) => (
          <FacetOption
            key={name}
            checked={chosen}
            count={count}
            changes={(wanted) => ({ currency: withTerm(view.currency, name, wanted) })}
          >
            {name}
          </FacetOption>
        ))}
      {counts && <NotSetOption field="price" counts={counts} />}
    </>
  );
}
