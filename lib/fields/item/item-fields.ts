import type { AutoPath, Loaded } from '@mikro-orm/core';
import type { CustomValues } from '#entities/custom-values.ts';
import type { Cover, Item } from '#entities/item.ts';
import { formatYear, periodStart } from '#lib/basics/dates/years.ts';
import { type Money, multiplyMoney, toMoney } from '#lib/basics/money/money.ts';
import {
  type ImageDto,
  originalUrl,
  type RenditionName,
  toImageDto,
} from '#lib/basics/pictures/renditions.ts';

export interface ItemField<Value> {
  /** The MikroORM partial-loading paths that the value is made from. */
  loads: readonly string[];
  read: (item: never) => Value;
}

/** `read` is typed by `loads`, so reading a property that the field does not load cannot compile. */
function field<const Path extends string, Value>(
  loads: readonly AutoPath<Item, Path>[],
  read: (item: Loaded<Item, never, Path>) => Value,
): ItemField<Value> {
  return { loads, read };
}

const PRICE = ['priceAmount', 'priceCurrency'] as const;

function priceOf(item: Pick<Item, (typeof PRICE)[number]>): Money | null {
  const { priceAmount, priceCurrency } = item;
  return priceAmount && priceCurrency ? toMoney(priceAmount, priceCurrency) : null;
}

function renditionOf({ rotation, image }: Cover, name: RenditionName): ImageDto {
  return toImageDto({ hash: image.hash, name, rotation }, image);
}

/** Every field that a projection can name: what it loads, and how its value is made from that. */
export const ITEM_FIELDS = {
  id: field(['id'], (item): number => item.id),
  name: field(['name'], (item) => item.name),
  summary: field(['summary'], (item) => item.summary ?? null),
  description: field(['description'], (item) => item.description ?? null),
  reference: field(['reference'], (item) => item.reference ?? null),
  dateText: field(['dateText'], (item) => item.dateText ?? null),
  year: field(['year'], (item) => item.year ?? null),
  yearEnd: field(['yearEnd'], (item) => item.yearEnd ?? null),
  country: field(['countryName'], (item) => item.countryName ?? null),
  topics: field(['topics'], (item): string[] => item.topics),
  price: field(PRICE, priceOf),
  quantity: field(['quantity'], (item): number => item.quantity),
  smallImage: field(['cover'], ({ cover }) => (cover ? renditionOf(cover, 'small') : null)),
  image: field(['cover'], ({ cover }) => (cover ? renditionOf(cover, 'screen') : null)),
  images: field(
    [
      'images.position',
      'images.fileName',
      'images.rotation',
      'images.image.hash',
      'images.image.width',
      'images.image.height',
    ],
    (item) =>
      Array.from(item.images)
        .sort((first, second) => first.position - second.position)
        .map((use) => ({
          ...renditionOf(use, 'screen'),
          smallImage: renditionOf(use, 'small'),
          fileName: use.fileName,
          largeImage: renditionOf(use, 'large'),
          originalUrl: originalUrl(use.image.hash),
          rotation: use.rotation,
        })),
  ),
  custom: field(['shownCustom'], (item): CustomValues => item.shownCustom),
  collection: field(['collection.slug', 'collection.name'], ({ collection }) => ({
    slug: collection.slug,
    name: collection.name,
  })),
  version: field(['version'], (item): number => item.version),
  createdAt: field(['createdAt'], (item) => item.createdAt.toISOString()),
  updatedAt: field(['updatedAt'], (item) => item.updatedAt.toISOString()),

  // Virtual fields, each loading only what it is made from.
  label: field(['name', 'year'], ({ name, year }) =>
    year ? `${name}, ${formatYear(year)}` : name,
  ),
  value: field([...PRICE, 'quantity'], (item) => {
    const price = priceOf(item);
    return price && multiplyMoney(price, item.quantity);
  }),
  decade: field(['year'], ({ year }) => (year ? periodStart(year, 10) : null)),
  century: field(['year'], ({ year }) => (year ? periodStart(year, 100) : null)),
  countryCode: field(['countryCode'], (item) => item.countryCode ?? null),
};

function part<Value>(whole: ItemField<Value | null>, name: keyof Value): ItemField<unknown> {
  return { loads: whole.loads, read: (item) => whole.read(item)?.[name] ?? null };
}

/** Parts of a field that can be asked for alone. A part is null only if its whole is. */
const NESTED_FIELDS = {
  'collection.slug': field(['collection.slug'], (item) => item.collection.slug),
  'collection.name': field(['collection.name'], (item) => item.collection.name),
  // An amount is written with its currency's places, so it loads the currency too.
  'price.amount': part(ITEM_FIELDS.price, 'amount'),
  'price.currency': field(['priceCurrency'], (item) => item.priceCurrency ?? null),
  'value.amount': part(ITEM_FIELDS.value, 'amount'),
  'value.currency': field(['priceCurrency'], (item) => item.priceCurrency ?? null),
  'smallImage.url': part(ITEM_FIELDS.smallImage, 'url'),
  'smallImage.width': part(ITEM_FIELDS.smallImage, 'width'),
  'smallImage.height': part(ITEM_FIELDS.smallImage, 'height'),
  'image.url': part(ITEM_FIELDS.image, 'url'),
  'image.width': part(ITEM_FIELDS.image, 'width'),
  'image.height': part(ITEM_FIELDS.image, 'height'),
};

export const DECLARED_FIELDS = { ...ITEM_FIELDS, ...NESTED_FIELDS };

export type FieldName = keyof typeof ITEM_FIELDS;
export type NestedPath = keyof typeof NESTED_FIELDS;

/** The values of the named fields, and no others. */
export type ItemDto<Name extends FieldName> = {
  [Each in Name]: (typeof ITEM_FIELDS)[Each] extends ItemField<infer Value> ? Value : never;
};
