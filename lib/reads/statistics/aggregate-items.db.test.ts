import { expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { NO_FILTER } from '#lib/reads/filters/item-filter.ts';
import { seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { aggregateItems } from './aggregate-items.ts';
import { loadBreakdown } from './breakdown.ts';
import { statsCsv } from './stats-csv.ts';
import { groupingSchema, statsSchema } from './stats-query.ts';
import { USUAL_STATS_VIEW } from './stats-view.ts';

const context = await testStorage();
const { em } = context;

const price = (amount, currency = 'EUR') => ({ amount, currency });
const coins = await seed(
  context,
  [
    { country: 'Rome', year: -63, topics: ['a', 'b', 'c'], price: price('0.1'), quantity: 3 },
    { country: 'Rome', year: -70, price: price('900', 'JPY'), custom: { tilt: '-5.90' } },
    { country: '=1+1', year: 5, topics: ['a'], price: price('0.2'), custom: { tilt: '-5.9' } },
    { country: '=1+1', custom: { tilt: '0.000001', note: '-2' } },
  ],
  [
    { key: 'tilt', label: 'Tilt', type: 'number', choices: [] },
    { key: 'note', label: '@Note', type: 'text', choices: [] },
  ],
);

const stats = async (query, slug = coins) =>
  aggregateItems(em, slug, parseQuery(statsSchema, query));
const groups = async (query, slug) => (await stats(query, slug)).groups;

async function csv(query, slug = coins) {
  const chunks = await Array.fromAsync(statsCsv(em, slug, parseQuery(groupingSchema, query)));
  return Buffer.concat(chunks).toString();
}

it('counts the items when nothing is asked, also when none match', async () => {
  expect(await stats('')).toEqual({ groups: [{ count: 4 }], totalGroups: 1 });
  expect(await groups('q=nothing&measure=count,sum:price,avg:year')).toEqual([
    { count: 0, sumPrice: {}, avgYear: null },
  ]);
});

it('keeps currencies apart, and never multiplies a sum by its topics', async () => {
  expect(await groups('measure=sum:price,sum:value')).toEqual([
    { sumPrice: { EUR: '0.30', JPY: '900' }, sumValue: { EUR: '0.50', JPY: '900' } },
  ]);
  expect(await groups('topic=a&topic=b&topic=c&topicMatch=any&measure=count,sum:value')).toEqual([
    { count: 2, sumValue: { EUR: '0.50' } },
  ]);
});

it('adds the largest amounts to the last digit', async () => {
  const item = { price: price('999999999999999.9999'), quantity: 1_000_000_000 };
  expect(await groups('measure=sum:value', await seed(context, [item, item]))).toEqual([
    { sumValue: { EUR: '1999999999999999999800000.00' } },
  ]);
});

it('names a decade and a century by their first year', async () => {
  expect(await groups('groupBy=decade,century')).toEqual([
    { decade: -70, century: -100, count: 2 },
    { decade: 0, century: 0, count: 1 },
    { decade: null, century: null, count: 1 },
  ]);
});

it('takes 5.9 and 5.90 as one number, and keeps the places of a small one', async () => {
  expect(await groups('groupBy=custom.tilt&measure=count,avg:custom.tilt')).toEqual([
    { custom: { tilt: '-5.9' }, count: 2, avgCustom: { tilt: '-5.9' } },
    { custom: { tilt: '0.000001' }, count: 1, avgCustom: { tilt: '0.000001' } },
    { custom: { tilt: null }, count: 1, avgCustom: { tilt: null } },
  ]);
});

it.each([
  ['-sumPrice', ['=1+1', 'Rome']],
  ['-sumPrice.JPY', ['Rome', '=1+1']],
  ['sumPrice.JPY', ['Rome', '=1+1']],
  ['-sumPrice.CHF', ['=1+1', 'Rome']],
])('sorts money by %s', async (sort, countries) => {
  const sorted = await groups(`groupBy=country&measure=sum:price&sort=${sort}`);
  expect(sorted.map(({ country }) => country)).toEqual(countries);
});

it.each([
  ['groupBy=colour', '"groupBy" must be one of country, year'],
  ['groupBy=year,topic,country', '"groupBy" has more than the limit of 2'],
  ['groupBy=year,year', '"groupBy" names an entry twice'],
  ['groupBy=custom.colour', 'no field "custom.colour"'],
  ['measure=', '"measure" is empty'],
  ['measure=sum', '"measure" must be count, or'],
  ['measure=median:price', '"measure" must be count, or'],
  ['measure=sum:name', '"measure" must be count, or'],
  ['measure=sum:custom.note', 'custom.note is text'],
  ['groupBy=year&sort=sumPrice', '"sort" must name a column of the result (year, count)'],
  ['measure=sum:price&sort=sumPrice.euros', '"sort" must name a column'],
  ['limit=1001', '"limit"'],
  ['has=custom.colour', 'no field "custom.colour"'],
])('refuses %s', async (query, message) => {
  await expect(stats(query)).rejects.toMatchObject({
    kind: 'malformed',
    message: expect.stringContaining(message),
  });
});

it('pages a pivot’s rows and columns, and loads only the cells between them', async () => {
  const many = Array.from({ length: 30 }, (_, at) => ({ year: 1901 + at, topics: [`t${at + 1}`] }));
  const view = { ...NO_FILTER, ...USUAL_STATS_VIEW, groupBy: ['topic', 'year'], page: 2 };
  const { rows, pivot } = await loadBreakdown(em, await seed(context, many), view);
  expect([rows.totalGroups, rows.groups.length, pivot.columns.groups.length]).toEqual([30, 10, 24]);
  expect(pivot.cells.map(({ topic }) => topic)).toEqual(['t21', 't22', 't23', 't24']);
});

it('writes CSV in which formulas stay text and negative numbers stay numbers', async () => {
  expect(
    (await csv('groupBy=country,decade&measure=sum:value,min:custom.tilt')).split('\r\n'),
  ).toEqual([
    '\uFEFFCountry,Decade,Sum of value (EUR),Sum of value (JPY),Lowest Tilt',
    "'=1+1,0,0.20,,-5.9",
    "'=1+1,,,,0.000001",
    'Rome,-70,0.30,900,-5.9',
    '',
  ]);
  expect(await csv('groupBy=custom.note,custom.tilt&has=custom.tilt')).toBe(
    "\uFEFF'@Note,Tilt,Items\r\n'-2,0.000001,1\r\n,-5.9,2\r\n",
  );
});

it('writes all the groups to CSV, however many pages they would take', async () => {
  const years = Array.from({ length: 2_100 }, (_, at) => at + 1);
  const slug = await seed(
    context,
    years.map((year) => ({ year })),
  );
  const lines = (await csv('groupBy=year', slug)).split('\r\n');
  expect(lines.slice(1, -1)).toEqual(years.map((year) => `${year},1`));
});
