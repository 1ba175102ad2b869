import type { z } from 'zod';
import { commaList, singleOr } from '#lib/basics/parameters/parameters.ts';
import { oneOfOrCustom } from '#lib/fields/custom/custom-path.ts';
import { DECLARED_FIELDS } from './field-sources.ts';
import type { FieldPath, Projection } from './projections.ts';

const DECLARED_PATHS = Object.keys(DECLARED_FIELDS) as FieldPath[];

/** `fields=name,price`, or the route's usual projection without it. */
export function fieldsParameter(usual: Projection): z.ZodType<Projection, string[] | undefined> {
  return singleOr<Projection>(commaList(oneOfOrCustom(DECLARED_PATHS)), usual);
}
