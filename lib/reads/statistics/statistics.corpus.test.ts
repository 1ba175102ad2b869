import { expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { importCorpus } from '#testing/corpus.ts';
import { testStorage } from '#testing/test-storage.ts';
import { aggregateItems } from './aggregate-items.ts';
import { statsSchema } from './stats-query.ts';

const context = await testStorage();
await importCorpus(context, 'lego', 'lego/legosets.csv', {
  map: { price: ['USD_MSRP'] },
  currency: 'USD',
});

async function groups(query) {
  return (await aggregateItems(context.em, 'lego', parseQuery(statsSchema, query))).groups;
}

it('adds the prices of the Lego sets to the last digit', async () => {
  expect(await groups('measure=count,sum:price,max:price')).toEqual([
    { count: 6_172, sumPrice: { USD: '162275.7599' }, maxPrice: { USD: '789.99' } },
  ]);
});

it('averages over the 5,817 sets that have a price', async () => {
  expect(await groups('groupBy=currency')).toEqual([
    { currency: 'USD', count: 5_817 },
    { currency: null, count: 355 },
  ]);
  expect(await groups('measure=avg:price')).toEqual([{ avgPrice: { USD: '27.8968' } }]);
});

it('gives the Star Wars theme the same figures as a group and as a filter', async () => {
  const figures = { count: 379, sumValue: { USD: '18316.98' } };
  expect(await groups('topic=Star Wars&measure=count,sum:value')).toEqual([figures]);
  expect(await groups('groupBy=topic&measure=count,sum:value')).toContainEqual({
    topic: 'Star Wars',
    ...figures,
  });
});
