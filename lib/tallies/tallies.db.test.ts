import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { changeMany, countSelection } from '#lib/bulk/change-many.ts';
import { checkTallies } from '#lib/check/check-tallies.ts';
import { listCollections } from '#lib/collections/list-collections.ts';
import { addItem } from '#lib/editing/edit-item.ts';
import { countFacets } from '#lib/facets/count-facets.ts';
import { facetSchema } from '#lib/facets/facet-query.ts';
import { filterValues } from '#lib/filters/item-filter.ts';
import { undo } from '#lib/history/undo.ts';
import { storeImport } from '#lib/import/store/store-import.ts';
import { parseParameters, toQueryString } from '#lib/parameters/parameters.ts';
import { projectItems } from '#lib/projections/project-items.ts';
import { DETAIL_FIELDS } from '#lib/projections/projections.ts';
import { renameTerms } from '#lib/terms/rename-terms.ts';
import {
  anyItem,
  CUSTOM_FIELDS,
  facetCounts,
  matches,
  sparseFilter,
} from '#testing/browse-model.ts';
import { listNames, seed, sourceOf } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { destroyAllTrashed } from '#testing/trash.ts';

const SEED = 1840;
const catalogue = await testStorage();
const { em, pool } = catalogue;

const count = (slug, values = {}) => countFacets(em, slug, parseParameters(facetSchema, values));
const faults = () => Array.fromAsync(checkTallies(catalogue, catalogue));

async function expectExactCounts(slug, filter) {
  // Read from the items themselves, which the counts are not.
  const stored = await projectItems(em, { collection: { slug }, deletedAt: null }, DETAIL_FIELDS);
  const items = [...stored.values()];
  const { total, facets } = await count(slug, filterValues(filter));
  expect(total).toBe(items.filter((item) => matches(item, filter)).length);
  for (const [field, values] of Object.entries(facets)) {
    const counts = new Map(values.map(({ value, count }) => [value, count]));
    expect(counts).toEqual(facetCounts(items, filter, field));
  }
  const collection = (await listCollections(em)).find((each) => each.slug === slug);
  expect(collection.itemCount).toBe(items.length);
}

async function changeMatching(slug, filter, change) {
  const selection = { filter: toQueryString(filterValues(filter)), except: [] };
  const selected = await countSelection(em, slug, selection);
  return changeMany(catalogue, slug, { selection, count: selected, change });
}

it('keeps every count exact through any run of changes', async () => {
  const drafts = await fc.sample(anyItem, { seed: SEED, numRuns: 40 });
  const slug = await seed(catalogue, drafts, CUSTOM_FIELDS);
  const other = await seed(catalogue, drafts.slice(0, 5), CUSTOM_FIELDS);
  const few = (filter) => ({ ...filter, q: 'zebra' });
  const done = [];
  const writes = {
    add: (item) => addItem(catalogue, slug, item),
    set: ({ country, year, yearEnd, price, quantity }, filter) =>
      changeMatching(slug, few(filter), {
        kind: 'set',
        values: { country, year, yearEnd, price, quantity },
      }),
    topics: ({ topics }, filter) =>
      changeMatching(slug, filter, {
        kind: 'topics',
        add: topics.slice(0, 1),
        remove: topics.slice(1, 2),
      }),
    trash: (_, filter) => changeMatching(slug, few(filter), { kind: 'trash' }),
    move: (_, filter) => changeMatching(slug, few(filter), { kind: 'move', slug: other }),
    price: ({ price }, filter) => changeMatching(slug, filter, { kind: 'set', values: { price } }),
    merge: () => renameTerms(catalogue, slug, { kind: 'topic', from: ['ships'], to: 'birds' }),
    undo: () => (done.length > 0 ? undo(catalogue, done.pop()) : {}),
    async empty() {
      done.length = 0;
      return destroyAllTrashed(catalogue);
    },
    bySql: ({ year }) =>
      pool.query('update item set year = $1, year_end = null where id % 9 = 0', [year]),
  };
  const steps = fc.tuple(fc.constantFrom(...Object.keys(writes)), anyItem, sparseFilter);

  for (const [kind, item, filter] of await fc.sample(steps, { seed: SEED, numRuns: 70 })) {
    const { operationId } = await writes[kind](item, filter);
    if (operationId) done.push(operationId);
    await expectExactCounts(slug, filter);
  }
  expect(await faults()).toEqual([]);
});

it('loses no count when writers share a tally', async () => {
  const slug = await seed(catalogue, []);
  const topics = ['birds', 'ships', 'Kings'];
  await Promise.all(
    Array.from({ length: 12 }, (_, index) =>
      addItem(catalogue, slug, {
        name: 'Stamp',
        topics: index % 2 === 0 ? topics : topics.toReversed(),
      }),
    ),
  );
  const { total, facets } = await count(slug);
  expect([total, ...facets.topic.map(({ count }) => count)]).toEqual([12, 12, 12, 12]);
});

it('lets an edit through while an import is open, and counts none of one that fails', async () => {
  const french = { name: 'Cérès', country: 'France', year: 1849 };
  const slug = await seed(catalogue, [french]);
  const source = sourceOf(Array.from({ length: 4_100 }, () => french));
  async function* rows() {
    // By now the first batch is stored.
    yield* source.rows();
    await addItem(catalogue, slug, french);
    throw new Error('The file ends badly.');
  }
  const importing = storeImport(
    catalogue,
    { slug, name: slug },
    { ...source, rows },
    { onWarning() {} },
  );
  await expect(importing).rejects.toThrow('ends badly');
  expect((await count(slug)).facets.country).toEqual([{ value: 'France', count: 2 }]);
});

it('sorts by a country’s new name as soon as it has one', async () => {
  const slug = await seed(catalogue, [
    { name: 'Bull', country: 'Moldavia' },
    { name: 'Dove', country: 'Basel' },
  ]);
  await pool.query(`update country set name = 'Zürich' where name = 'Basel'`);
  expect(await listNames(em, slug, 'sort=country')).toEqual(['Bull', 'Dove']);
});

it.each([
  ['a wrong tally', `update tally set count = count + 1 where grain = 5`],
  ['a wrong sum', `update tally set sum_quantity = 7`],
  ['a lost tally', `delete from tally where grain = 8`],
  ['a wrong brief', `update item_brief set name_key = 'x'`],
  ['a lost brief', `delete from item_brief where id % 2 = 0`],
  ['a brief of nothing', `update item_brief set id = -id`],
])('finds and repairs %s', async (_, harm) => {
  await seed(catalogue, [{ topics: ['birds'] }, { year: 1840 }]);
  await pool.query(harm);
  const [fault, ...others] = await faults();
  expect([fault.level, others]).toEqual(['fault', []]);
  await fault.repair();
  expect(await faults()).toEqual([]);
});
