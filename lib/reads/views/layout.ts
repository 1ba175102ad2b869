import { oneOf, singleOr } from '#lib/basics/parameters/parameters.ts';
import type { Projection } from '#lib/fields/item/projections.ts';

export const layoutParameter = singleOr(oneOf(['table', 'gallery']), 'table');

/** What a tile of the gallery shows. The summary stands in for a missing picture. */
export const GALLERY_FIELDS = [
  'id',
  'name',
  'summary',
  'dateText',
  'year',
  'country',
  'smallImage',
] as const satisfies Projection;
