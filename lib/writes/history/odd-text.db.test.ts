import { expect, it } from 'vitest';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { changeRecord } from '#lib/writes/operations/change-record.ts';
import { operate } from '#lib/writes/operations/operate.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { list, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { collectionHistory } from './collection-history.ts';

const context = await testStorage();
const { em } = context;

// The ORM writes values into its SQL, and parses arrays and JSON as it makes entities.
it.each([`it's ? or ?? \\? $1`, '{"a": 1}', '{a,b}', 'NULL', '12', '[::alias::]'])(
  'keeps %s as text in an item, a field and the history',
  async (text) => {
    const field = { key: 'constructor', label: text, type: 'choice', choices: [text] };
    const item = { name: text, country: text, topics: [text], custom: { constructor: text } };
    const slug = await seed(context, [item], [field]);
    const [{ id: itemId }] = (await list(em, slug, '', ['id'])).items;
    expect(await getItem(em, { id: itemId }, Object.keys(item))).toEqual(item);
    const { id, customFields } = await getCollection(em, slug);
    expect(customFields).toEqual([field]);

    const { operationId } = await operate({ ...context, actor: text }, async (operation) => {
      await changeRecord(operation, { table: 'collection', id }, { name: text });
      return { collectionId: id, summary: text };
    });
    expect((await collectionHistory(context, slug, null)).steps[0]).toMatchObject({
      actor: text,
      summary: text,
      settings: [{ field: 'Name', before: slug, after: text }],
    });
    await undo(context, operationId);
    expect((await getCollection(em, slug)).name).toBe(slug);
  },
);
