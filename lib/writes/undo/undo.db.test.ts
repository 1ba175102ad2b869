import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { Problem } from '#lib/basics/errors/problem.ts';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { changeField } from '#lib/features/convert/change-field.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import { DRAFT_FIELDS } from '#lib/fields/item/item-draft.ts';
import { MOVE_TARGET_NAMES } from '#lib/fields/item/move-targets.ts';
import { CUSTOM_TYPE_NAMES } from '#lib/fields/types/custom-types.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { countFacets } from '#lib/reads/facets/count-facets.ts';
import { facetSchema } from '#lib/reads/facets/facet-query.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { changeMany, countSelection } from '#lib/writes/bulk/change-many.ts';
import { editCollection } from '#lib/writes/collections/edit-collection.ts';
import { addFields, editField, removeField } from '#lib/writes/custom-fields/edit-fields.ts';
import { addImage, arrangeImages } from '#lib/writes/editing/edit-images.ts';
import { addItem, duplicateItem, updateItem } from '#lib/writes/editing/edit-item.ts';
import { itemHistory } from '#lib/writes/history/item-history.ts';
import { listOperations } from '#lib/writes/history/list-operations.ts';
import { renameTerms } from '#lib/writes/terms/rename-terms.ts';
import { restoreItem, trashItem } from '#lib/writes/trash/trash-item.ts';
import { deleteValues } from '#lib/writes/values/tidy-values.ts';
import { anyItem, CUSTOM_FIELDS } from '#testing/browse-model.ts';
import { list, listNames, plainImage, seed, sourceOf } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { revertItem } from './revert-item.ts';
import { undo } from './undo.ts';

const context = await testStorage();
const { em } = context;
const pictures = await Promise.all(
  ['red', 'blue'].map((colour) => plainImage(8, 8, colour).png().toBuffer()),
);

const itemsOf = async (slug, query = '') =>
  (await list(em, slug, `sort=id&${query}`, ['id', 'images', ...DRAFT_FIELDS])).items;
const stateOf = async (slug) => ({
  ...(await getCollection(em, slug)),
  items: await itemsOf(slug),
});
const seen = (id) => getItem(em, { id }, ['id', 'version']);

async function bulk(slug, filter, change) {
  const selection = { filter, except: [] };
  return changeMany(context, slug, {
    selection,
    count: await countSelection(em, slug, selection),
    change,
  });
}

const term = fc.constantFrom('France', 'FRANCE', 'Egypt', 'birds', 'ships', 'Kings', 'Gaul');
const filter = fc.constantFrom('', 'country=France', 'topic=birds', 'q=box');
const anyKey = fc.constantFrom(...CUSTOM_FIELDS.map(({ key }) => key));
const step = (...parts) => {
  const run = parts.pop();
  return fc.tuple(...parts).map((values) => (place) => run(place, ...values));
};

const anyStep = fc.oneof(
  step(anyItem, ({ slug }, values) => addItem(context, slug, values)),
  step(anyItem, async ({ id }, values) => updateItem(context, await seen(id), values)),
  step(({ id }) => duplicateItem(context, id)),
  step(({ id }) => trashItem(context, id)),
  step(({ id }) => restoreItem(context, id)),
  step(fc.constantFrom(...pictures), ({ id }, bytes) => addImage(context, id, bytes, 'a.png')),
  step(fc.nat(1), async ({ id }, position) =>
    arrangeImages(context, await seen(id), [{ position, rotation: 90 }]),
  ),
  step(fc.integer({ min: 1, max: 2 }), async ({ id }, version) =>
    revertItem(context, await seen(id), version),
  ),
  step(filter, term, ({ slug }, query, country) =>
    bulk(slug, query, { kind: 'set', values: { country, custom: { weight: null } } }),
  ),
  step(filter, term, term, ({ slug }, query, add, remove) =>
    bulk(slug, query, { kind: 'topics', add: [add], remove: [remove] }),
  ),
  step(filter, ({ slug, other }, query) => bulk(slug, query, { kind: 'move', slug: other })),
  step(filter, ({ slug }, query) => bulk(slug, query, { kind: 'trash' })),
  step(fc.constantFrom('country', 'topic'), term, term, ({ slug }, kind, from, to) =>
    renameTerms(context, slug, { kind, from: [from], to }),
  ),
  step(anyKey, fc.constantFrom(...CUSTOM_TYPE_NAMES), ({ slug }, key, type) =>
    changeField(context, slug, key, { type }),
  ),
  step(anyKey, fc.constantFrom(...MOVE_TARGET_NAMES), ({ slug }, key, moveTo) =>
    changeField(context, slug, key, { moveTo }),
  ),
  step(fc.constantFrom('country', 'topic', 'custom.grade'), term, ({ slug }, field, value) =>
    deleteValues(context, slug, { field, from: [value, 'VF'] }),
  ),
  step(({ slug }) => removeField(context, slug, 'grade')),
  step(({ slug }) =>
    addFields(context, slug, [{ label: 'grade', type: 'choice', choices: ['XF'] }]),
  ),
  step(({ slug }) => editField(context, slug, 'weight', { label: 'Mass', choices: [] })),
  step(({ slug }) => editCollection(context, slug, { name: 'Renamed', currency: 'CHF' })),
  step(anyItem, ({ slug }, values) => {
    const source = {
      ...sourceOf(
        [
          { ...values, reference: 'R0' },
          { ...values, reference: 'New' },
        ],
        CUSTOM_FIELDS,
      ),
      fields: ['reference', 'topics', 'custom.grade'],
    };
    return storeImport(context, { slug, name: slug, key: 'reference' }, source, {
      onWarning() {},
    });
  }),
);

async function expectDerivedDataToAgree(slug) {
  const items = await itemsOf(slug);
  const { total, facets } = await countFacets(em, slug, parseQuery(facetSchema, ''));
  expect(total).toBe(items.length);
  const values = {
    country: items.map(({ country }) => country),
    year: items.map(({ year }) => year),
    topic: items.flatMap(({ topics }) => (topics.length > 0 ? topics : [null])),
  };
  for (const [facet, all] of Object.entries(values)) {
    const expected = new Map(
      all.map((value) => [value, all.filter((each) => each === value).length]),
    );
    expect(new Map(facets[facet].map(({ value, count }) => [value, count]))).toEqual(expected);
  }
  for (const word of ['france', 'gaul', 'birds', 'zebra', 'vf']) {
    const holds = (item) =>
      JSON.stringify({ ...item, images: [] })
        .toLowerCase()
        .includes(`"${word}"`);
    expect(await itemsOf(slug, `q=${word}`)).toEqual(items.filter(holds));
  }
}

it('restores the starting state when any operations are undone in reverse, and redoes them', async () => {
  const steps = fc.array(fc.tuple(anyStep, fc.nat(3)), { minLength: 4, maxLength: 9 });
  const used = new Set();
  const property = fc.asyncProperty(
    fc.array(anyItem, { minLength: 4, maxLength: 4 }),
    steps,
    async (drafts, plan) => {
      const start = drafts.map((draft, index) => ({
        ...draft,
        reference: `R${index}`,
        pictures: pictures.slice(index),
      }));
      const slugs = [
        await seed(context, start, CUSTOM_FIELDS),
        await seed(context, [{ country: 'france' }]),
      ];
      const ids = (await itemsOf(slugs[0])).map(({ id }) => id);
      const done = [];
      for (const [run, index] of plan) {
        const before = await Promise.all(slugs.map(stateOf));
        // A step may be refused, as when its item is in the trash. It must then change nothing.
        const result = await run({ slug: slugs[0], other: slugs[1], id: ids[index] }).catch(
          (error) => {
            if (!(error instanceof Problem)) throw error;
          },
        );
        if (result?.operationId) done.unshift({ ...result, before });
        else expect(await Promise.all(slugs.map(stateOf))).toEqual(before);
        await Promise.all(slugs.map(expectDerivedDataToAgree));
      }
      const undone = [];
      for (const { operationId, before, summary } of done) {
        used.add(summary.split(' ')[0]);
        const after = await Promise.all(slugs.map(stateOf));
        const undoing = await undo(context, operationId);
        expect(undoing.leftAlone).toEqual([]);
        expect(await Promise.all(slugs.map(stateOf))).toEqual(before);
        await Promise.all(slugs.map(expectDerivedDataToAgree));
        undone.unshift({ ...undoing, after });
      }
      for (const { operationId, after } of undone) {
        expect((await undo(context, operationId)).leftAlone).toEqual([]);
        expect(await Promise.all(slugs.map(stateOf))).toEqual(after);
      }
      await Promise.all(slugs.map(expectDerivedDataToAgree));
    },
  );
  await fc.assert(property, { numRuns: 15, endOnFailure: true });
  expect([...used]).toEqual(
    expect.arrayContaining([
      'Added',
      'Edited',
      'Duplicated',
      'Moved',
      'Changed',
      'Removed',
      'Made',
    ]),
  );
});

it('leaves alone and names an item edited since, and can finish once that edit is undone', async () => {
  const slug = await seed(context, [{ name: 'A' }, { name: 'B' }]);
  const [, b] = await itemsOf(slug);
  const tagged = await bulk(slug, '', { kind: 'topics', add: ['Sea'], remove: [] });
  const edited = await updateItem(context, await seen(b.id), { topics: ['Sea', 'Later'] });

  expect(await undo(context, tagged.operationId)).toMatchObject({
    leftAlone: [b.id],
    summary: 'Undid: Changed the topics of 2 items. Left 1 item alone, edited since: “B”',
  });
  expect(await listNames(em, slug, 'topic=Sea')).toEqual(['B']);

  await undo(context, edited.operationId);
  await undo(context, tagged.operationId);
  expect(await listNames(em, slug, 'topic=Sea')).toEqual([]);
  await expect(undo(context, tagged.operationId)).rejects.toThrow('already been undone');
});

it('undoes an import that made its collection, and lets the next try take the slug', async () => {
  const store = () =>
    storeImport(
      context,
      { slug: 'again', name: 'Again' },
      sourceOf([{ custom: { grade: 'VF' } }], CUSTOM_FIELDS),
      { onWarning() {} },
    );
  await undo(context, (await store()).operationId);
  await expect(getCollection(em, 'again')).rejects.toThrow('no collection');
  await store();
  expect(await itemsOf('again')).toMatchObject([{ custom: { grade: 'VF' } }]);
  expect((await listOperations(em, 'again', null)).operations.map(({ status }) => status)).toEqual([
    'standing',
    'undo',
    'undone',
  ]);
});

it('tells who changed what, and puts an item back to an earlier state', async () => {
  const slug = await seed(
    context,
    [{ name: 'Cérès', price: { amount: '45', currency: 'EUR' } }],
    CUSTOM_FIELDS,
  );
  const [original] = await itemsOf(slug);
  const { id } = original;
  await updateItem({ ...context, actor: 'API' }, await seen(id), {
    price: { amount: '50.5' },
    country: 'France',
  });
  await updateItem(context, await seen(id), { country: 'Gaul', custom: { mint: false } });

  expect(await itemHistory(em, id)).toMatchObject([
    {
      version: 3,
      changes: [
        { field: 'country', before: 'France', after: 'Gaul' },
        { field: 'custom.mint', before: null, after: 'No' },
      ],
    },
    {
      version: 2,
      actor: 'API',
      changes: [
        { field: 'country', before: null, after: 'France' },
        { field: 'price', before: '45.00 EUR', after: '50.50 EUR' },
      ],
    },
    { version: 1, summary: 'Imported 1 item' },
  ]);
  await revertItem(context, await seen(id), 1);
  expect(await itemsOf(slug)).toEqual([original]);
});
