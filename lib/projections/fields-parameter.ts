import type { z } from 'zod';
import { commaList, oneOf, single } from '#lib/parameters/parameters.ts';
import { type FieldName, ITEM_FIELDS } from './item-fields.ts';
import type { Projection } from './projections.ts';

const FIELD_NAMES = Object.keys(ITEM_FIELDS) as FieldName[];

/** `fields=name,price`, or the route's usual projection without it. */
export function fieldsParameter(usual: Projection): z.ZodType<Projection, string[] | undefined> {
  return single(commaList(oneOf(FIELD_NAMES))).transform((fields) => fields ?? usual);
}
