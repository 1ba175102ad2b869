import type { ReactNode } from 'react';
import { useFormats } from '#app/_ui/formats.ts';
import { readAmount } from '#lib/basics/money/read-amount.ts';
import { amountRange } from '#lib/basics/parameters/range.ts';
import { listedTerms, withTerm } from '../_state/listed-terms.ts';
import { useFacets } from '../_state/use-facets.ts';
import { useView } from '../_state/use-view.ts';
import { FacetOption, NotSetOption } from './facet-option.tsx';
import { RangeControl } from './range-control.tsx';

const AMOUNTS = {
  name: 'Price',
  schema: amountRange,
  read: (text: string) => readAmount(text),
  show: String,
  hint: 'Type an amount, such as 12.50.',
  position: Number,
};

export function PriceFacet(): ReactNode {
  const { view, change } = useView();
  const counts = useFacets().data?.facets.currency;
  const counting = useFacets({ facet: 'price' });
  return (
    <>
      <RangeControl
        kind={{ ...AMOUNTS, format: useFormats().decimal }}
        counting={counting}
        counts={counting.data?.facets.price}
        ranges={view.price}
        onChange={(price) => change({ price })}
      />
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
