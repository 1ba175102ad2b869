import { oneOf, singleOr } from '#lib/parameters/parameters.ts';
import type { Projection } from '#lib/projections/projections.ts';

export const layoutParameter = singleOr(oneOf(['table', 'gallery']), 'table');

/** What a cover shows. The summary stands in for a missing picture. */
export const GALLERY_FIELDS = [
  'id',
  'name',
  'summary',
  'dateText',
  'year',
  'country',
  'smallImage',
] as const satisfies Projection;
