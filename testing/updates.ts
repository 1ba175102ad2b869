import { randomUUID } from 'node:crypto';
import { withKeyColumn } from '#lib/features/import/import-options.ts';
import { openImport } from '#lib/features/import/open-import.ts';
import { importDestination } from '#lib/features/import/store/import-destination.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import { addToSummary, emptySummary } from '#lib/features/import/update/plan-summary.ts';
import { planUpdate } from '#lib/features/import/update/plan-update.ts';
import { keyOf } from '#lib/features/import/update/update-rules.ts';
import { updateItem } from '#lib/writes/editing/edit-item.ts';
import { fileWith } from './import-files.ts';
import { list } from './seed.ts';

export const described = ({ examples }) =>
  examples.map(({ name, field, before, after }) => [name, field, before, after]);

export const HEADER = 'Ref,Title,Country,Date,Price (EUR),Grade';
export const MARCH = `${HEADER}\n1,Jug,Peru,c. 1900,5,VF\n2,Cup,Chile,1901,6,F\n3,Pot,Peru,1902,7,F`;
export const BY_REFERENCE = { key: 'reference' };

const onWarning = () => {};

/** Imports, edits and plans in one test file's storage. */
export function updatesIn(context) {
  const { em } = context;

  async function open(slug, csv, { options = {}, ...rules }) {
    const collection = await importDestination(em, slug);
    const source = await openImport(fileWith(csv), withKeyColumn(options, keyOf(rules)), {
      collection,
      onWarning,
    });
    return { collection, source };
  }

  async function store(slug, csv, rules = {}) {
    const { source } = await open(slug, csv, rules);
    const file = { name: 'list.csv', hash: randomUUID() };
    return storeImport(context, { slug, name: slug, file, ...rules }, source, { onWarning });
  }

  async function collectionOf(csv, rules) {
    const slug = randomUUID();
    await store(slug, csv, rules);
    return slug;
  }

  async function plan(slug, csv, rules) {
    const { collection, source } = await open(slug, csv, rules);
    const summary = emptySummary();
    for await (const entry of planUpdate(
      em,
      { ...rules, collectionId: collection.id, source },
      onWarning,
    )) {
      addToSummary(summary, entry);
    }
    return summary;
  }

  const itemsOf = async (slug, ...fields) => (await list(em, slug, 'sort=id', fields)).items;

  async function edit(slug, place, values) {
    const { id, version } = (await itemsOf(slug, 'id', 'version'))[place];
    return updateItem(context, { id, version }, values);
  }

  return { open, store, collectionOf, plan, itemsOf, edit };
}
