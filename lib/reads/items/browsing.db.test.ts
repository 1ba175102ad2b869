import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseParameters, toQueryString } from '#lib/basics/parameters/parameters.ts';
import { countFacets } from '#lib/reads/facets/count-facets.ts';
import { facetSchema } from '#lib/reads/facets/facet-query.ts';
import { filterValues, NO_FILTER } from '#lib/reads/filters/item-filter.ts';
import { SORT_FIELDS, sortText } from '#lib/reads/paging/sort.ts';
import {
  anyFilter,
  anyItem,
  compareBy,
  countChoosing,
  countInBars,
  CUSTOM_FIELDS,
  facetCounts,
  matches,
  sparseFilter,
} from '#testing/browse-model.ts';
import { list, plainImage, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';

const FACETS = [
  'country',
  'year',
  'topic',
  'custom.grade',
  'custom.mint',
  'custom.metal',
  'custom.tags',
];
const HISTOGRAMS = ['price', 'quantity', 'custom.weight', 'custom.bought', 'custom.paid'];
const context = await testStorage();
const { em, pool } = context;

const picture = await plainImage().png().toBuffer();
const drafts = (await fc.sample(anyItem, { numRuns: 120 })).map((item, index) => ({
  ...item,
  pictures: index % 7 === 0 ? [picture] : [],
}));
const slug = await seed(context, drafts, CUSTOM_FIELDS);
// Another collection and the trash must count nowhere.
await seed(
  context,
  drafts.slice(0, 20).map((draft) => ({ ...draft, custom: { weight: 'heavy' } })),
);
await pool.query('update item set deleted_at = now() where id % 10 = 0');
await pool.query(`
  update item set created_at = created_at + id % 3 * interval '1 microsecond',
                  updated_at = updated_at + id % 4 * interval '1 day'`);

const items = drafts
  .map((draft, index) => ({ ...draft, id: index + 1 }))
  .map((item) => ({
    ...item,
    smallImage: item.pictures.length > 0 ? 1 : null,
    createdAt: item.id % 3,
    updatedAt: item.id % 4,
  }))
  .filter(({ id }) => id % 10 !== 0);

function queryFor(filter, sort, extra) {
  return toQueryString({ ...filterValues(filter), sort: [sortText(sort)], ...extra });
}

async function walk(filter, sort, limit) {
  const ids = [];
  let cursor = [];
  do {
    const page = await list(em, slug, queryFor(filter, sort, { limit: [limit], cursor }), ['id']);
    ids.push(...page.items.map(({ id }) => id));
    cursor = page.nextCursor && [page.nextCursor];
  } while (cursor && ids.length <= items.length);
  return ids;
}

function expectedIds(filter, sort) {
  return items
    .filter((item) => matches(item, filter))
    .sort(compareBy(sort))
    .map(({ id }) => id);
}

const SORTS = [...SORT_FIELDS, ...CUSTOM_FIELDS.map(({ key }) => `custom.${key}`)];

const anySort = fc.uniqueArray(
  fc.record({ field: fc.constantFrom(...SORTS), descending: fc.boolean() }),
  { minLength: 1, maxLength: 3, selector: ({ field }) => field },
);

describe('browsing agrees with a plain model', () => {
  const everySort = SORTS.flatMap((field) =>
    [false, true].map((descending) => ({ field, descending })),
  );

  it.each(everySort)('on a full cursor walk by $field, descending $descending', async (step) => {
    expect(await walk(NO_FILTER, [step], 7)).toEqual(expectedIds(NO_FILTER, [step]));
  });

  it('on a cursor walk under any filter and sort', async () => {
    const property = fc.asyncProperty(anyFilter, anySort, async (filter, sort) => {
      expect(await walk(filter, sort, 5)).toEqual(expectedIds(filter, sort));
    });
    await fc.assert(property, { numRuns: 150 });
  });

  it.each([
    ['country', { country: ['France'] }],
    ['country', { country: ['FRANCE', 'Éire', 'Atlantis'] }],
    ['country', { country: ['France'], missing: ['country'] }],
    ['country', { missing: ['country'] }],
    ['year', { missing: ['year'] }],
    ['year', { missing: ['year'], year: [{ from: 1840, to: 1840 }] }],
    ['price', { missing: ['price'] }],
    ['price', { missing: ['price'], currency: ['GBP'] }],
    ['price', { missing: ['price'], price: [{ from: '10', to: null }] }],
    ['summary', { missing: ['summary'] }],
  ])('on a walk by %s under a filter on the same field, %j', async (field, part) => {
    const filter = { ...NO_FILTER, ...part };
    for (const descending of [false, true]) {
      const ids = await walk(filter, [{ field, descending }], 5);
      expect(ids).toEqual(expectedIds(filter, [{ field, descending }]));
      expect(ids.length).toBeGreaterThan(5);
    }
  });

  it('on a page by offset', async () => {
    const property = fc.asyncProperty(anySort, fc.nat(120), async (sort, offset) => {
      const query = queryFor(NO_FILTER, sort, { offset: [offset], limit: [9] });
      const page = await list(em, slug, query, ['id']);
      const expected = expectedIds(NO_FILTER, sort).slice(offset, offset + 9);
      expect(page.items.map(({ id }) => id)).toEqual(expected);
    });
    await fc.assert(property, { numRuns: 30 });
  });

  it('on the total and every facet count', async () => {
    const property = fc.asyncProperty(fc.oneof(anyFilter, sparseFilter), async (filter) => {
      const query = parseParameters(facetSchema, {
        ...filterValues(filter),
        facets: [FACETS.join()],
      });
      const { total, facets } = await countFacets(em, slug, query);
      expect(total).toBe(items.filter((item) => matches(item, filter)).length);
      for (const field of FACETS) {
        const counts = new Map(facets[field].map(({ value, count }) => [value, count]));
        expect(counts.size).toBe(facets[field].length);
        expect(counts).toEqual(facetCounts(items, filter, field));
      }
    });
    await fc.assert(property, { numRuns: 400 });
  });

  it('on every bar of a histogram, whichever others are counted with it', async () => {
    const anyFields = fc.subarray(HISTOGRAMS, { minLength: 1 });
    const property = fc.asyncProperty(sparseFilter, anyFields, async (filter, fields) => {
      const values = { ...filterValues(filter), facets: [fields.join()] };
      const { total, facets } = await countFacets(em, slug, parseParameters(facetSchema, values));
      expect(total).toBe(items.filter((item) => matches(item, filter)).length);
      for (const field of fields) {
        const counts = facets[field];
        expect(counts.map(({ count }) => count)).toEqual(
          counts.map(({ value }) => countChoosing(items, filter, field, value)),
        );
        const inBars = counts.reduce((sum, { value, count }) => sum + (value ? count : 0), 0);
        expect(inBars).toBe(countInBars(items, filter, field));
      }
    });
    await fc.assert(property, { numRuns: 60 });
  });
});
