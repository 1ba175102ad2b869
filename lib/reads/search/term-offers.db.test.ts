import { expect, it } from 'vitest';
import { parseParameters, parseQuery } from '#lib/basics/parameters/parameters.ts';
import { countFacets } from '#lib/reads/facets/count-facets.ts';
import { facetSchema } from '#lib/reads/facets/facet-query.ts';
import { filterSchema } from '#lib/reads/filters/item-filter.ts';
import { seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { offerValues, termOffers } from './term-offers.ts';

const context = await testStorage();
const slug = await seed(context, [
  { country: 'France', year: 1849, topics: ['Frames'] },
  { country: 'France', year: 1935, topics: ['Frégates'] },
  { country: 'South Africa', year: 1935, topics: ['Frégates'] },
  {},
]);

async function offered(query, countedFor = query) {
  const values = offerValues(parseQuery(filterSchema, countedFor));
  const counts = await countFacets(context.em, slug, parseParameters(facetSchema, values));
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
