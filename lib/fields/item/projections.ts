import type { CustomPath } from '#lib/fields/custom/custom-path.ts';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import type { NestedPath } from './field-sources.ts';
import { type FieldName, type ItemDto, STORED_NAMES } from './item-fields.ts';

export type FieldPath = FieldName | NestedPath | CustomPath;

/** The fields of a read, declared once. Its SQL and its DTO type both follow from the list. */
export type Projection = readonly FieldPath[];

type Parent<Path> = Path extends `${infer Name extends FieldName}.${string}` ? Name : never;
type Part<Path, Name extends string> = Path extends `${Name}.${infer Key}` ? Key : never;
type Only<Value, Key> = Value extends object ? Pick<Value, Key & keyof Value> : Value;

type NestedDto<Path> = {
  [Name in Parent<Path>]: Name extends 'custom'
    ? Record<Part<Path, Name>, CustomValue | null>
    : Only<ItemDto<Name>[Name], Part<Path, Name>>;
};

/** The values of a projection's fields, and no others: reading another does not compile. */
export type DtoOf<Fields extends Projection> = FieldPath extends Fields[number]
  ? ChosenItem
  : ItemDto<Fields[number] & FieldName> & NestedDto<Fields[number]>;

/** The DTO of a projection that is chosen at run time, where any field may be absent. */
export type ChosenItem = Partial<
  ItemDto<Exclude<FieldName, 'custom'>> & { custom: Record<string, CustomValue | null> }
>;

export const LIST_FIELDS = [
  'id',
  'name',
  'summary',
  'year',
  'country',
  'price',
  'smallImage',
] as const satisfies Projection;

export const DETAIL_FIELDS = [
  'id',
  ...STORED_NAMES,
  'countryCode',
  'image',
  'images',
  'custom',
  'version',
] as const satisfies Projection;

/** A row of the table: its id, and the fields of the columns that are shown. */
export type TableItem = ChosenItem & { id: number };
export type DetailItem = DtoOf<typeof DETAIL_FIELDS>;
