import type { AutoPath, Loaded } from '@mikro-orm/core';
import type { CustomValues } from '#entities/custom-values.ts';
import type { Cover, Item } from '#entities/item.ts';
import { type ImageDto, type RenditionName, toImageDto } from '#lib/images/renditions.ts';
import { type Money, toMoney } from '#lib/money/money.ts';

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
  country: field(['country.name'], (item) => item.country?.name ?? null),
  topics: field(['topics'], (item): string[] => item.topics),
  price: field(PRICE, priceOf),
  quantity: field(['quantity'], (item): number => item.quantity),
  smallImage: field(['cover'], ({ cover }) => (cover ? renditionOf(cover, 'small') : null)),
  image: field(['cover'], ({ cover }) => (cover ? renditionOf(cover, 'screen') : null)),
  images: field(
    [
      'images.fileName',
      'images.rotation',
      'images.image.hash',
      'images.image.width',
      'images.image.height',
    ],
    (item) =>
      Array.from(item.images, (use) => ({
        ...renditionOf(use, 'screen'),
        smallImage: renditionOf(use, 'small'),
        fileName: use.fileName,
      })),
  ),
  custom: field(['custom'], (item): CustomValues => item.custom),
  collection: field(['collection.slug', 'collection.name'], ({ collection }) => ({
    slug: collection.slug,
    name: collection.name,
  })),
  version: field(['version'], (item): number => item.version),
  createdAt: field(['createdAt'], (item) => item.createdAt.toISOString()),
  updatedAt: field(['updatedAt'], (item) => item.updatedAt.toISOString()),
  countryCode: field(['country.code'], (item) => item.country?.code ?? null),
};

export type FieldName = keyof typeof ITEM_FIELDS;

/** The values of the named fields, and no others. */
export type ItemDto<Name extends FieldName> = {
  [Each in Name]: (typeof ITEM_FIELDS)[Each] extends ItemField<infer Value> ? Value : never;
};
