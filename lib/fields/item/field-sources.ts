import { mapValues } from '#lib/basics/records.ts';
import { from, type Source } from './declare-field.ts';
import { ITEM_FIELDS } from './item-fields.ts';

function part<Value>({ source }: { source: Source<Value | null> }, name: keyof Value): Source {
  return { loads: source.loads, read: (item) => source.read(item)?.[name] ?? null };
}

const currency = from(['priceCurrency'], (item) => item.priceCurrency ?? null);

/** Parts of a field that can be asked for alone. A part is null only if its whole is. */
const NESTED_FIELDS = {
  'collection.slug': from(['collection.slug'], (item) => item.collection.slug),
  'collection.name': from(['collection.name'], (item) => item.collection.name),
  // An amount is written with its currency's places, so it loads the currency too.
  'price.amount': part(ITEM_FIELDS.price, 'amount'),
  'price.currency': currency,
  'value.amount': part(ITEM_FIELDS.value, 'amount'),
  'value.currency': currency,
  'smallImage.url': part(ITEM_FIELDS.smallImage, 'url'),
  'smallImage.width': part(ITEM_FIELDS.smallImage, 'width'),
  'smallImage.height': part(ITEM_FIELDS.smallImage, 'height'),
  'image.url': part(ITEM_FIELDS.image, 'url'),
  'image.width': part(ITEM_FIELDS.image, 'width'),
  'image.height': part(ITEM_FIELDS.image, 'height'),
};

export type NestedPath = keyof typeof NESTED_FIELDS;

/** What each name in a projection loads, and how its value is made from that. */
export const DECLARED_FIELDS = {
  ...mapValues(ITEM_FIELDS, ({ source }): Source => source),
  ...NESTED_FIELDS,
};
