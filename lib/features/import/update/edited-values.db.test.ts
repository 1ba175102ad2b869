import { describe, expect, test } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { changeField } from '#lib/features/convert/change-field.ts';
import { exportItems } from '#lib/features/export/export-items.ts';
import { exportSchema } from '#lib/features/export/export-query.ts';
import { renameTerms } from '#lib/writes/terms/rename-terms.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { listNames } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { BY_REFERENCE, described, MARCH, updatesIn } from '#testing/updates.ts';

const context = await testStorage();
const { em } = context;
const { store, collectionOf, plan, itemsOf, edit } = updatesIn(context);

describe('a value that was edited in Vitrine', () => {
  const editedIn = async (slug, csv) => described((await plan(slug, csv, BY_REFERENCE)).edited);

  test('is marked, and kept month after month while the others change', async () => {
    const slug = await collectionOf(MARCH);
    await edit(slug, 0, { name: 'Ewer', custom: { grade: 'XF' } });
    await renameTerms(context, slug, { kind: 'country', from: ['Chile'], to: 'Chili' });

    for (const price of ['8', '9']) {
      const csv = MARCH.replace(',5,', `,${price},`);
      expect(await editedIn(slug, csv)).toEqual([
        ['Ewer', 'name', 'Ewer', 'Jug'],
        ['Ewer', 'custom.grade', 'XF', 'VF'],
        ['Cup', 'country', 'Chili', 'Chile'],
      ]);
      expect(await store(slug, csv, { ...BY_REFERENCE, keepEdits: true })).toMatchObject({
        changed: 1,
        unchanged: 2,
        edited: 3,
      });
      expect((await itemsOf(slug, 'name', 'price.amount', 'custom'))[0]).toEqual({
        name: 'Ewer',
        price: { amount: `${price}.00` },
        custom: { grade: 'XF' },
      });
    }
  });

  test('is replaced by default, and is the import’s from then on, even after undo and redo', async () => {
    const slug = await collectionOf(MARCH);
    await edit(slug, 0, { name: 'Ewer' });
    const renamed = MARCH.replace('Jug', 'Urn');
    const { operationId } = await store(slug, MARCH, BY_REFERENCE);
    expect(await editedIn(slug, renamed)).toEqual([]);
    const undone = await undo(context, operationId);
    expect(await editedIn(slug, renamed)).toEqual([['Ewer', 'name', 'Ewer', 'Urn']]);
    await undo(context, undone.operationId);
    expect(await editedIn(slug, renamed)).toEqual([]);
  });

  test('is not one whose edit was undone, or whose field changed its type', async () => {
    const slug = await collectionOf(MARCH);
    await undo(context, (await edit(slug, 0, { name: 'Ewer' })).operationId);
    await changeField(context, slug, 'grade', { type: 'list' });
    const { edited, changes } = await plan(
      slug,
      MARCH.replace('Jug', 'Urn').replace('VF', 'XF'),
      BY_REFERENCE,
    );
    expect([edited.count, Object.keys(changes)]).toEqual([0, ['name', 'custom.grade']]);
  });

  test.each(['csv', 'xlsx'])(
    'counts against a %s export only if it came after it',
    async (format) => {
      const slug = await collectionOf(MARCH);
      await edit(slug, 0, { name: 'Ewer' });
      const file = Buffer.concat(
        await Array.fromAsync(exportItems(em, slug, parseQuery(exportSchema, `format=${format}`))),
      );
      await edit(slug, 1, { name: 'Mug' });
      await store(slug, 'Ref,Title\n1,Urn', BY_REFERENCE);
      expect(described((await plan(slug, file, { key: 'id' })).edited)).toEqual([
        ['Mug', 'name', 'Mug', 'Cup'],
      ]);
    },
  );

  test('gives way to a change that was made in a later export', async () => {
    const slug = await collectionOf(MARCH);
    await edit(slug, 0, { name: 'Ewer' });
    const csv = (await Array.fromAsync(exportItems(em, slug, parseQuery(exportSchema, '')))).join(
      '',
    );
    await store(slug, csv.replace('Ewer', 'Urn'), { key: 'id', keepEdits: true });
    expect(await listNames(em, slug)).toEqual(['Cup', 'Pot', 'Urn']);
  });
});

describe('an item whose key was edited in Vitrine', () => {
  const rules = { key: ['name', 'custom.grade'], keepEdits: true, followsEdits: true };
  const FIRST = 'Title,Grade,Qty\nJug,F,1\nJug,VF,2';

  test.each([
    ['still has the old key', 'Jug,F,5\nJug,VF,6', { custom: { grade: 'XF' } }, [5, 6]],
    ['has the new key too', 'Jug,XF,5\nJug,VF,6', { custom: { grade: 'XF' } }, [5, 6]],
    [
      'gives the old key to another',
      'Jug,F,7\nJug,XF,5\nJug,VF,6',
      { custom: { grade: 'XF' } },
      [5, 6, 7],
    ],
    ['has another item with the new key', 'Jug,VF,6\nJug,F,5', { custom: { grade: 'VF' } }, [5, 6]],
    ['has the old name', 'Jug,F,5\nJug,VF,6', { name: 'Ewer' }, [5, 6]],
  ])('is found by a file that %s', async (_how, rows, values, quantities) => {
    const slug = await collectionOf(FIRST);
    await edit(slug, 0, values);
    await store(slug, `Title,Grade,Qty\n${rows}`, rules);
    const items = await itemsOf(slug, 'name', 'custom', 'quantity');
    expect(items.map(({ quantity }) => quantity)).toEqual(quantities);
    expect(items[0]).toMatchObject(values);
  });

  test('is left, and its row added, by an import that does not follow edits', async () => {
    const slug = await collectionOf(FIRST);
    await edit(slug, 0, { name: 'Ewer' });
    expect(await store(slug, FIRST, { key: rules.key })).toMatchObject({ added: 1, changed: 0 });
  });
});
