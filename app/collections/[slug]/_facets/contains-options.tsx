import type { ReactNode } from 'react';
import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import { containedTexts } from '#lib/reads/filters/contains-filter.ts';
import { withContains } from '#lib/reads/filters/item-filter.ts';
import { useView } from '../_state/use-view.ts';
import { FacetOption } from './facet-option.tsx';

/** Offers what is being typed as a part of the field's text, and lists the parts that are chosen. */
export function ContainsOptions({ field, typed }: { field: CustomPath; typed: string }): ReactNode {
  const { view } = useView();
  const chosen = containedTexts(view, field);
  return Array.from(new Set(typed === '' ? chosen : [typed, ...chosen]), (text) => (
    <FacetOption
      key={text}
      title={text}
      checked={chosen.includes(text)}
      changes={(wanted) => withContains(view, field, text, wanted)}
    >
      Contains “<bdi>{text}</bdi>”
    </FacetOption>
  ));
}
