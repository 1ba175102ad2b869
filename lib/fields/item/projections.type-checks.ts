// Nothing runs this file: it holds if it compiles, and the type checker reads it with the source.
import type { Money } from '#lib/basics/money/money.ts';
import type { CustomValue } from '#lib/fields/custom/custom-value.ts';
import type { DetailItem, DtoOf, LIST_FIELDS } from './projections.ts';

type IsAny<Type> = 0 extends 1 & Type ? true : false;
type Same<A, B> = IsAny<A> extends true ? false : [A, B] extends [B, A] ? true : false;
type Holds<Claim extends true> = Claim;

type ListItem = DtoOf<typeof LIST_FIELDS>;

export type Claims = [
  Holds<Same<keyof DtoOf<['name', 'price']>, 'name' | 'price'>>,
  Holds<Same<ListItem['name'], string>>,
  Holds<Same<ListItem['year'], number | null>>,
  Holds<Same<ListItem['price'], Money | null>>,
  Holds<Same<DetailItem['topics'], string[]>>,
  Holds<Same<DetailItem['description'], string | null>>,
  Holds<Same<DtoOf<['collection.name']>['collection'], { name: string }>>,
  Holds<Same<DtoOf<['price.amount']>['price'], { amount: string } | null>>,
  Holds<Same<DtoOf<['custom.grade']>['custom'], { grade: CustomValue | null }>>,
  // @ts-expect-error -- a virtual field does not expose what it is made from
  DtoOf<['label']>['name'],
  // @ts-expect-error -- the list does not select the description
  ListItem['description'],
  // @ts-expect-error -- nor the full image
  ListItem['image'],
];
