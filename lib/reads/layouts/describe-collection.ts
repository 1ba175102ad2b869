import type { EntityManager } from '@mikro-orm/postgresql';
import { z } from 'zod';
import { sortText } from '#lib/reads/paging/sort.ts';
import { columnsText } from '#lib/reads/views/columns.ts';
import { getLaidOutCollection } from './get-layout.ts';
import { layoutOf } from './shown-view.ts';

export const laidOutAnswer = z.strictObject({
  slug: z.string(),
  name: z.string(),
  currency: z.string(),
  layout: z.strictObject({
    columns: z.array(z.string()),
    facets: z.array(z.string()),
    sort: z.string(),
  }),
});

/** A collection and its present layout, as the API gives them. */
export async function describeCollection(
  em: EntityManager,
  slug: string,
): Promise<z.output<typeof laidOutAnswer>> {
  const collection = await getLaidOutCollection(em, slug);
  const { name, currency } = collection;
  const { columns, facets, sort } = layoutOf(collection);
  const layout = { columns: columnsText(columns).split(','), facets, sort: sortText(sort) };
  return { slug, name, currency, layout };
}
