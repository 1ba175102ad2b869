import { expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { DETAIL_FIELDS, LIST_FIELDS } from '#lib/fields/item/projections.ts';
import { countFacets } from '#lib/reads/facets/count-facets.ts';
import { facetSchema } from '#lib/reads/facets/facet-query.ts';
import { filterSchema } from '#lib/reads/filters/item-filter.ts';
import { aggregateItems } from '#lib/reads/statistics/aggregate-items.ts';
import { loadOverview } from '#lib/reads/statistics/overview.ts';
import { statsSchema } from '#lib/reads/statistics/stats-query.ts';
import { CUSTOM_FIELDS } from '#testing/browse-model.ts';
import { captureSql, formatSql } from '#testing/capture-sql.ts';
import { list, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { getItem } from './get-item.ts';

const context = await testStorage();
const { em } = context;
const stamp = { country: 'France', year: 1849, price: { amount: '5', currency: 'EUR' } };
const slug = await seed(context, [stamp, stamp], CUSTOM_FIELDS);
const { nextCursor } = await list(em, slug, 'sort=-year&limit=1', ['id']);

const page = (query) => list(em, slug, query, LIST_FIELDS);
const facets = (query) => countFacets(em, slug, parseQuery(facetSchema, query));
const stats = (query) => aggregateItems(em, slug, parseQuery(statsSchema, query));

const READS = {
  page: () => page(''),
  'page-filtered': () => page('q=item&country=France&year=1840..1850'),
  'page-by-cursor-descending': () => page(`sort=-year&cursor=${nextCursor}`),
  'page-by-custom-field': () => page('sort=custom.weight'),
  detail: () => getItem(em, { id: 1 }, DETAIL_FIELDS),
  facets: () => facets(''),
  'facets-of-a-topic': () => facets('topic=birds'),
  'facets-of-a-search': () => facets('q=item&facets=country,custom.grade'),
  overview: () => loadOverview(em, slug, parseQuery(filterSchema, 'q=item')),
  'statistics-of-counts': () => stats('groupBy=country,decade'),
  'statistics-of-money': () => stats('groupBy=topic&measure=sum:value'),
};

// So that a review shows how a query changed. `vitest --update` writes the files again.
it.each(Object.keys(READS))('sends the SQL that is checked in for %s', async (name) => {
  await expect(formatSql(await captureSql(READS[name]))).toMatchFileSnapshot(
    `main-reads/${name}.sql`,
  );
});
