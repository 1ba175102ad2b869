import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { list, seed } from './seed.ts';

/** A collection with the custom field `f`, and an item for each value. `others` adds to the items. */
export async function seedField(context, values, field = {}, others = []) {
  const items = values.map((value, place) => ({
    ...others[place],
    custom: { ...others[place]?.custom, ...(value !== null && { f: value }) },
  }));
  const slug = await seed(context, items, [
    { key: 'f', label: 'F', type: 'text', choices: [], ...field },
  ]);
  const read = async (names) => (await list(context.em, slug, 'sort=id', names)).items;
  return {
    slug,
    read,
    ids: (await read(['id'])).map(({ id }) => id),
    values: async (key = 'f') => (await read(['custom'])).map(({ custom }) => custom[key] ?? null),
    fields: async () => (await getCollection(context.em, slug)).customFields,
  };
}
