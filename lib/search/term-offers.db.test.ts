import { expect, it } from 'vitest';
import { countFacets } from '#lib/facets/count-facets.ts';
import { facetSchema } from '#lib/facets/facet-query.ts';
import { filterSchema } from '#lib/filters/item-filter.ts';
import { parseParameters, parseQuery } from '#lib/parameters/parameters.ts';
import { seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { offerValues, termOffers } from './term-offers.ts';

const catalogue = await testStorage();
const slug = await seed(catalogue, [
  { country: 'France', year: 1849, topics: ['Frames'] },
  { country: 'France', year: 1935, topics: ['Frégates'] },
  { country: 'South Africa', year: 1935, topics: ['Frégates'] },
  {},
]);

async function offered(query, countedFor = query) {
  const values = offerValues(parseQuery(filterSchema, countedFor));
  const counts = await countFacets(catalogue.em, slug, parseParameters(facetSchema, values));
  const offers = termOffers(parseQuery(filterSchema, query), counts);
  return offers.map(({ kind, name, count }) => `${kind} ${name} ${count}`);
}

it('offers the countries and then the topics that have a word starting so, largest first', async () => {
  expect(await offered('q=fr')).toEqual(['country France 2', 'topic Frégates 2', 'topic Frames 1']);
});

it('counts under the other filters, and offers nothing that would give no items', async () => {
  expect(await offered('q=fr&year=1849')).toEqual(['country France 1', 'topic Frames 1']);
});

it('leaves out what is chosen already', async () => {
  expect(await offered('q=fra&country=france')).toEqual(['topic Frames 1']);
});

it('drops what the latest key has ruled out', async () => {
  expect(await offered('q=fre', 'q=fr')).toEqual(['topic Frégates 2']);
});
