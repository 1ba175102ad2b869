import type { FieldName, ItemDto } from './item-fields.ts';

/** The fields of a read, declared once. Its SQL and its DTO type both follow from the list. */
export type Projection = readonly FieldName[];

export type DtoOf<Fields extends Projection> = ItemDto<Fields[number]>;

export const LIST_FIELDS = [
  'id',
  'name',
  'summary',
  'year',
  'country',
  'price',
  'smallImage',
] as const satisfies Projection;

/** The table shows the date as it was written, and a flag beside the country. */
export const TABLE_FIELDS = [
  ...LIST_FIELDS,
  'dateText',
  'countryCode',
] as const satisfies Projection;

export const DETAIL_FIELDS = [
  'id',
  'name',
  'summary',
  'description',
  'reference',
  'dateText',
  'year',
  'yearEnd',
  'country',
  'countryCode',
  'topics',
  'price',
  'quantity',
  'image',
  'images',
  'custom',
  'version',
] as const satisfies Projection;

export type TableItem = DtoOf<typeof TABLE_FIELDS>;
export type DetailItem = DtoOf<typeof DETAIL_FIELDS>;
