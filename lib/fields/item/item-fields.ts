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
import * as builtInTypes from '#lib/fields/types/built-in-types.ts';
import { isScalar, type ScalarType } from '#lib/fields/types/field-type.ts';
import * as readOnlyTypes from '#lib/fields/types/read-only-types.ts';
import { SCALAR_TYPES } from '#lib/fields/types/scalar-types.ts';
import { from, readOnly, type Source, stored } from './declare-field.ts';

const types = { ...SCALAR_TYPES, ...builtInTypes, ...readOnlyTypes };

const PRICE = ['priceAmount', 'priceCurrency'] as const;

function priceOf(item: Pick<Item, (typeof PRICE)[number]>): Money | null {
  const { priceAmount, priceCurrency } = item;
  return priceAmount && priceCurrency ? toMoney(priceAmount, priceCurrency) : null;
}

function renditionOf({ rotation, image }: Cover, name: RenditionName): ImageDto {
  return toImageDto({ hash: image.hash, name, rotation }, image);
}

function coverAs(name: RenditionName): Source<ImageDto | null> {
  return from(['cover'], ({ cover }) => (cover ? renditionOf(cover, name) : null));
}

function periodOf(years: number): Source<number | null> {
  return from(['year'], ({ year }) => (year ? periodStart(year, years) : null));
}

const countryName = from(['countryName'], (item) => item.countryName ?? null);

const everyPicture = from(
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
);

/** The built-in fields that users write, in the order of an export's columns. */
export const STORED_FIELDS = {
  name: stored('name', { type: types.line, label: 'Name', initial: '' }),
  summary: stored('summary', { type: types.line, label: 'Summary' }),
  description: stored('description', { type: types.text, label: 'Description' }),
  reference: stored('reference', { type: types.line, label: 'Reference' }),
  dateText: stored('dateText', { type: types.writtenDate, label: 'Date' }),
  year: stored('year', { type: types.year, label: 'Year' }),
  yearEnd: stored('yearEnd', { type: types.year, label: 'End year' }),
  country: stored(countryName, { type: types.country, label: 'Country' }),
  topics: stored('topics', { type: types.topics, label: 'Topics', initial: [] }),
  price: stored(from(PRICE, priceOf), { type: types.money, label: 'Price' }),
  quantity: stored('quantity', { type: types.count, label: 'Quantity', initial: 1 }),
};

/** Every field that a projection can name. */
export const ITEM_FIELDS = {
  id: readOnly(
    from(['id'], (item): number => item.id),
    { type: types.serial, label: 'Id' },
  ),
  ...STORED_FIELDS,
  smallImage: readOnly(coverAs('small'), {
    type: types.picture,
    label: 'Picture',
    isOptional: true,
  }),
  image: readOnly(coverAs('screen'), { type: types.picture, label: 'Cover', isOptional: true }),
  images: readOnly(everyPicture, { type: types.pictures, label: 'Pictures' }),
  custom: readOnly(
    from(['shownCustom'], (item): CustomValues => item.shownCustom),
    { type: types.customValues, label: 'Custom fields' },
  ),
  collection: readOnly(
    from(['collection.slug', 'collection.name'], ({ collection: { slug, name } }) => ({
      slug,
      name,
    })),
    { type: types.collection, label: 'Collection' },
  ),
  version: readOnly(
    from(['version'], (item): number => item.version),
    { type: types.serial, label: 'Version' },
  ),
  createdAt: readOnly(
    from(['createdAt'], (item) => item.createdAt.toISOString()),
    { type: types.instant, label: 'Added' },
  ),
  updatedAt: readOnly(
    from(['updatedAt'], (item) => item.updatedAt.toISOString()),
    { type: types.instant, label: 'Changed' },
  ),

  // Virtual fields, each loading only what it is made from.
  label: readOnly(
    from(['name', 'year'], ({ name, year }) => (year ? `${name}, ${formatYear(year)}` : name)),
    { type: types.line, label: 'Label' },
  ),
  value: readOnly(
    from([...PRICE, 'quantity'], (item) => {
      const price = priceOf(item);
      return price && multiplyMoney(price, item.quantity);
    }),
    { type: types.money, label: 'Value', isOptional: true },
  ),
  decade: readOnly(periodOf(10), { type: types.period(10), label: 'Decade', isOptional: true }),
  century: readOnly(periodOf(100), { type: types.period(100), label: 'Century', isOptional: true }),
  countryCode: readOnly(
    from(['countryCode'], (item) => item.countryCode ?? null),
    { type: types.code, label: 'Country code', isOptional: true },
  ),
};

export type FieldName = keyof typeof ITEM_FIELDS;
export type StoredName = keyof typeof STORED_FIELDS;

export const FIELD_NAMES = Object.keys(ITEM_FIELDS) as FieldName[];
export const STORED_NAMES = Object.keys(STORED_FIELDS) as StoredName[];

/** Between them they hold one value: the date as it was written, and the years read from that. */
export const DATE_NAMES = ['dateText', 'year', 'yearEnd'] as const;

/** The stored fields of a scalar type. The code handles them as it does custom fields. */
export type ScalarName = {
  [Name in StoredName]: (typeof STORED_FIELDS)[Name]['type'] extends ScalarType ? Name : never;
}[StoredName];

export const SCALAR_NAMES = STORED_NAMES.filter((name): name is ScalarName =>
  isScalar(STORED_FIELDS[name].type),
);

/** The values of the named fields, and no others. */
export type ItemDto<Name extends FieldName> = {
  [Each in Name]: (typeof ITEM_FIELDS)[Each]['source'] extends Source<infer Value> ? Value : never;
};
