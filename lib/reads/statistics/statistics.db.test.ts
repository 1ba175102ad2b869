import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseParameters, toQueryString } from '#lib/basics/parameters/parameters.ts';
import { filterValues, NO_FILTER } from '#lib/reads/filters/item-filter.ts';
import { sortText } from '#lib/reads/paging/sort.ts';
import { anyItem, CUSTOM_FIELDS, matches, sparseFilter } from '#testing/browse-model.ts';
import { list, seed } from '#testing/seed.ts';
import {
  compareGroups,
  currenciesOf,
  GROUPINGS,
  groupItems,
  groupRow,
  measuredItems,
  MEASURES,
} from '#testing/stats-model.ts';
import { testStorage } from '#testing/test-storage.ts';
import { aggregateItems } from './aggregate-items.ts';
import { loadBreakdown } from './breakdown.ts';
import { figuresOf } from './figures.ts';
import { groupFilter, lacking } from './group-filter.ts';
import { loadOverview } from './overview.ts';
import { statsSchema } from './stats-query.ts';
import { statsResultSchema } from './stats-result.ts';
import { USUAL_STATS_VIEW } from './stats-view.ts';

const context = await testStorage();
const { em, pool } = context;

const drafts = await fc.sample(anyItem, { numRuns: 150 });
const slug = await seed(context, drafts, CUSTOM_FIELDS);
// Another collection and the trash must count nowhere.
await seed(
  context,
  drafts
    .slice(0, 20)
    .map((draft) => ({ ...draft, custom: { weight: 'heavy', paid: 'dearly', tags: 'Gold' } })),
);
await pool.query('update item set deleted_at = now() where id % 10 = 0');
const items = drafts
  .map((draft, index) => ({ ...draft, id: index + 1 }))
  .filter(({ id }) => id % 10 !== 0);

const matching = (filter) => items.filter((item) => matches(item, filter));
const ids = (found) => found.map(({ id }) => id);

async function idsFound(filter) {
  const query = toQueryString({ ...filterValues(filter), sort: ['id'], limit: ['1000'] });
  return ids((await list(em, slug, query, ['id'])).items);
}

function stats({ filter = NO_FILTER, groupBy, measure, sort = [], limit = 1000, offset = 0 }) {
  const query = parseParameters(statsSchema, {
    ...filterValues(filter),
    groupBy: [groupBy.join()],
    measure: [measure.join()],
    sort: [sortText(sort)],
    limit: [String(limit)],
    offset: [String(offset)],
  });
  return aggregateItems(em, slug, query);
}

function expected({ filter = NO_FILTER, groupBy, measure, sort = [], limit = 1000, offset = 0 }) {
  const found = matching(filter);
  const groups = groupItems(found, groupBy).sort(compareGroups(sort, groupBy, found));
  return {
    groups: groups.slice(offset, offset + limit).map((group) => groupRow(group, groupBy, measure)),
    totalGroups: groups.length,
  };
}

const someGroupings = (minLength) => fc.shuffledSubarray(GROUPINGS, { minLength, maxLength: 2 });

const anyRequest = fc
  .tuple(someGroupings(0), fc.shuffledSubarray(MEASURES, { minLength: 1, maxLength: 4 }))
  .chain(([groupBy, measure]) =>
    fc.record({
      filter: sparseFilter,
      groupBy: fc.constant(groupBy),
      measure: fc.constant(measure),
      sort: fc.uniqueArray(
        fc.record({ field: fc.constantFrom(...groupBy, ...measure), descending: fc.boolean() }),
        { maxLength: 2, selector: ({ field }) => field },
      ),
      limit: fc.constantFrom(3, 1000),
      offset: fc.constantFrom(0, 0, 2, 500),
    }),
  );

describe('statistics agree with a plain model', () => {
  it.each([undefined, ...GROUPINGS])(
    'on every measure by %s, alone and in pairs',
    async (first) => {
      for (const second of [undefined, ...GROUPINGS.filter((field) => field !== first)]) {
        const request = { groupBy: [first, second].filter(Boolean), measure: MEASURES };
        expect(statsResultSchema.parse(await stats(request))).toEqual(expected(request));
      }
    },
  );

  it('under any filter, sort and page', async () => {
    const property = fc.asyncProperty(anyRequest, async (request) => {
      expect(await stats(request)).toEqual(expected(request));
    });
    await fc.assert(property, { numRuns: 300 });
  });

  it('on a pivot’s cells and totals', async () => {
    const measure = ['count', 'avg:value'];
    const property = fc.asyncProperty(sparseFilter, someGroupings(2), async (filter, groupBy) => {
      const view = { ...filter, ...USUAL_STATS_VIEW, groupBy, measure };
      const { total, rows, pivot } = await loadBreakdown(em, slug, view);
      const by = (fields) => expected({ filter, groupBy: fields, measure }).groups;
      expect([total]).toEqual(by([]));
      expect(new Set(rows.groups)).toEqual(new Set(by([groupBy[0]])));
      expect(new Set(pivot.columns.groups)).toEqual(new Set(by([groupBy[1]])));
      expect(pivot.cells).toEqual(by(groupBy));
    });
    await fc.assert(property, { numRuns: 40 });
  });

  it('on the overview, and its links to what is missing', async () => {
    const property = fc.asyncProperty(sparseFilter, async (filter) => {
      const { total, values, missing } = await loadOverview(em, slug, filter);
      const found = matching(filter);
      const measure = ['count', 'sum:quantity', 'min:year', 'max:year'];
      expect([total]).toEqual(expected({ filter, groupBy: [], measure }).groups);
      expect(values.map(({ currency }) => currency)).toEqual(currenciesOf(found));
      const byCurrency = expected({
        filter,
        groupBy: ['currency'],
        measure: ['count', 'sum:value'],
      });
      expect(new Set(values)).toEqual(
        new Set(byCurrency.groups.filter(({ currency }) => currency)),
      );
      for (const field of ['image', 'price', 'year', 'country']) {
        const without = found.filter((item) => !item[field]);
        expect(missing[field]).toBe(without.length);
        if (without.length > 0)
          expect(await idsFound(lacking(filter, field))).toEqual(ids(without));
      }
    });
    await fc.assert(property, { numRuns: 40 });
  });
});

describe('a figure’s link finds exactly the items that went into it', () => {
  async function expectExactLink(filter, groupBy, group, measure) {
    const row = groupRow(group, groupBy, []);
    for (const figure of figuresOf([measure], (each) => currenciesOf(group.items, each))) {
      const counted = measuredItems(group.items, measure, figure.currency);
      // A figure that is blank has no link.
      if (counted.length === 0) continue;
      expect(await idsFound(groupFilter(filter, groupBy, row, figure, CUSTOM_FIELDS))).toEqual(
        ids(counted),
      );
    }
  }

  it.each([
    { topic: ['birds', 'ships'], topicMatch: 'any' },
    { topic: ['birds'], topicMatch: 'any', missing: ['topic'] },
    { year: [{ from: 1842, to: 1901 }], yearMatch: 'overlap' },
    { year: [{ from: 1841, to: 1900 }], missing: ['year'] },
    { yearMatch: 'overlap' },
    { custom: [['custom.tags', ['Gold', 'Mint']]], missing: ['custom.tags'] },
    { price: [{ from: '10', to: null }], missing: ['price'] },
  ])('for every group under %j', async (parts) => {
    const filter = { ...NO_FILTER, ...parts };
    for (const groupBy of [
      ['topic'],
      ['year'],
      ['decade', 'century'],
      ['currency'],
      ['custom.tags'],
    ]) {
      const groups = groupItems(matching(filter), groupBy);
      expect(groups).not.toEqual([]);
      for (const group of groups) await expectExactLink(filter, groupBy, group, 'count');
    }
  });

  it('for any filter, grouping and measure', async () => {
    const property = fc.asyncProperty(
      sparseFilter,
      someGroupings(0),
      fc.constantFrom(...MEASURES),
      fc.nat(),
      async (filter, groupBy, measure, pick) => {
        const groups = groupItems(matching(filter), groupBy);
        fc.pre(groups.length > 0);
        await expectExactLink(filter, groupBy, groups[pick % groups.length], measure);
      },
    );
    await fc.assert(property, { numRuns: 400 });
  });
});
