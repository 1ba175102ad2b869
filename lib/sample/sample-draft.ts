import { type ItemDraft, itemDraft } from '#lib/fields/item/item-draft.ts';
import type { SampleItem } from './catalogue/sample-item.ts';

export const ILLUSTRATION_NOTE =
  'The picture and any price are illustrations, not a photograph or a valuation.';

function dateValues({ date }: SampleItem): Partial<ItemDraft> {
  if (typeof date === 'number') return { year: date };
  return { dateText: date.text, year: date.from, yearEnd: date.to };
}

export function sampleDraft(
  item: SampleItem,
  reference: string,
  custom: ItemDraft['custom'],
): ItemDraft {
  const { name, summary, country, topics, price, denomination, quantity = 1 } = item;
  return itemDraft({
    name,
    summary,
    description: `${item.description}\n\n${ILLUSTRATION_NOTE}`,
    reference,
    ...dateValues(item),
    country,
    topics,
    price: price ? { amount: price[0], currency: price[1] } : null,
    quantity,
    custom: { ...custom, denomination },
  });
}
