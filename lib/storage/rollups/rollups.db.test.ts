import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseParameters, toQueryString } from '#lib/basics/parameters/parameters.ts';
import { checkRollups } from '#lib/features/check/check-rollups.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import { DETAIL_FIELDS } from '#lib/fields/item/projections.ts';
import { listCollections } from '#lib/reads/collections/list-collections.ts';
import { countFacets } from '#lib/reads/facets/count-facets.ts';
import { facetSchema } from '#lib/reads/facets/facet-query.ts';
import { filterValues } from '#lib/reads/filters/item-filter.ts';
import { projectItems } from '#lib/reads/projections/project-items.ts';
import { changeMany, countSelection } from '#lib/writes/bulk/change-many.ts';
import { addItem } from '#lib/writes/editing/edit-item.ts';
import { renameTerms } from '#lib/writes/terms/rename-terms.ts';
import { undo } from '#lib/writes/undo/undo.ts';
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

const context = await testStorage();
const { em, pool } = context;

const count = (slug, values = {}) => countFacets(em, slug, parseParameters(facetSchema, values));
const faults = () => Array.fromAsync(checkRollups(context, context));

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
  return changeMany(context, slug, { selection, count: selected, change });
}

it('keeps every count exact through any run of changes', async () => {
  const drafts = await fc.sample(anyItem, { numRuns: 40 });
  const slug = await seed(context, drafts, CUSTOM_FIELDS);
  const other = await seed(context, drafts.slice(0, 5), CUSTOM_FIELDS);
  const few = (filter) => ({ ...filter, q: 'zebra' });
  const done = [];
  const writes = {
    add: (item) => addItem(context, slug, item),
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
    merge: () => renameTerms(context, slug, { kind: 'topic', from: ['ships'], to: 'birds' }),
    undo: () => (done.length > 0 ? undo(context, done.pop()) : {}),
    async empty() {
      done.length = 0;
      return destroyAllTrashed(context);
    },
    bySql: ({ year }) =>
      pool.query('update item set year = $1, year_end = null where id % 9 = 0', [year]),
  };
  const steps = fc.tuple(fc.constantFrom(...Object.keys(writes)), anyItem, sparseFilter);

  for (const [kind, item, filter] of await fc.sample(steps, { numRuns: 70 })) {
    const { operationId } = await writes[kind](item, filter);
    if (operationId) done.push(operationId);
    await expectExactCounts(slug, filter);
  }
  expect(await faults()).toEqual([]);
});

it('loses no count when writers share a roll-up', async () => {
  const slug = await seed(context, []);
  const topics = ['birds', 'ships', 'Kings'];
  await Promise.all(
    Array.from({ length: 12 }, (_, index) =>
      addItem(context, slug, {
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
  const slug = await seed(context, [french]);
  const source = sourceOf(Array.from({ length: 4_100 }, () => french));
  async function* rows() {
    // By now the first batch is stored.
    yield* source.rows();
    await addItem(context, slug, french);
    throw new Error('The file ends badly.');
  }
  const importing = storeImport(
    context,
    { slug, name: slug },
    { ...source, rows },
    { onWarning() {} },
  );
  await expect(importing).rejects.toThrow('ends badly');
  expect((await count(slug)).facets.country).toEqual([{ value: 'France', count: 2 }]);
});

it('sorts by a country’s new name as soon as it has one', async () => {
  const slug = await seed(context, [
    { name: 'Bull', country: 'Moldavia' },
    { name: 'Dove', country: 'Basel' },
  ]);
  await pool.query(`update country set name = 'Zürich' where name = 'Basel'`);
  expect(await listNames(em, slug, 'sort=country')).toEqual(['Bull', 'Dove']);
});

it.each([
  ['a wrong roll-up', `update tally set count = count + 1 where grain = 5`],
  ['a wrong sum', `update tally set sum_quantity = 7`],
  ['a lost roll-up', `delete from tally where grain = 8`],
  ['a wrong summary row', `update item_brief set name_key = 'x'`],
  ['a lost summary row', `delete from item_brief where id % 2 = 0`],
  ['a summary row of nothing', `update item_brief set id = -id`],
])('finds and repairs %s', async (_, harm) => {
  await seed(context, [{ topics: ['birds'] }, { year: 1840 }]);
  await pool.query(harm);
  const [fault, ...others] = await faults();
  expect([fault.level, others]).toEqual(['fault', []]);
  await fault.repair();
  expect(await faults()).toEqual([]);
});
