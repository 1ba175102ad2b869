// Nothing runs this file: it holds if it compiles, and the type checker reads it with the source.
import type { Item } from '#entities/item.ts';
import { stored } from './declare-field.ts';
import { STORED_FIELDS, type StoredName } from './item-fields.ts';

/** The entity's properties that are not themselves a stored field. */
type Other =
  | ('id' | 'collection' | 'version' | 'createdAt' | 'updatedAt' | 'deletedAt' | 'originId')
  | ('countryName' | 'countryCode' | 'topicIds' | 'priceAmount' | 'priceCurrency')
  | ('images' | 'cover' | 'custom' | 'shownCustom');

type Declared<Property extends StoredName> = Property;

/** An error here names a property of the entity that `STORED_FIELDS` lacks. */
export type EveryProperty = Declared<Exclude<keyof Item & string, Other>>;

const { type, label } = STORED_FIELDS.reference;
// @ts-expect-error -- the entity has no such property
stored('noSuchProperty', { type, label });
// @ts-expect-error -- it holds another type
stored('year', { type, label });
// @ts-expect-error -- it cannot be blank
stored('name', { type, label });
