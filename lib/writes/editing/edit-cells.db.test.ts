import { expect, it } from 'vitest';
import { getItem } from '#lib/reads/items/get-item.ts';
import { itemHistory } from '#lib/writes/history/item-history.ts';
import { trashItem } from '#lib/writes/trash/trash-item.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { edit, idsIn } from '#testing/changes.ts';
import { listNames, seed } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { editCells } from './edit-cells.ts';

const context = await testStorage();
const { em } = context;
const FIELDS = ['mint', 'metal'].map((key) => ({ key, label: key, type: 'text', choices: [] }));

async function coins() {
  const items = [
    { name: 'As', country: 'France', year: 1900, yearEnd: 1910, custom: { metal: 'Bronze' } },
    { name: 'Obol', custom: { mint: 'Athens' } },
  ];
  const slug = await seed(context, items, FIELDS);
  const [as, obol] = await idsIn(em, slug);
  return { slug, as, obol, save: (...rows) => editCells(context, slug, { rows }) };
}
const renaming = (id, from, to) => ({ seen: { id, name: from }, values: { name: to } });

it('gives each row its own values, as one step that can be undone', async () => {
  const { slug, as, obol, save } = await coins();
  const done = await save(
    { seen: { id: as, name: 'As' }, values: { name: 'Sestertius', custom: { mint: 'Rome' } } },
    { seen: { id: obol, custom: { mint: 'Athens' } }, values: { custom: { mint: null } } },
  );
  const customOf = async (id) => (await getItem(em, { id }, ['custom'])).custom;
  expect(done.summary).toBe('Edited 2 items');
  expect([await customOf(as), await customOf(obol)]).toEqual([
    { metal: 'Bronze', mint: 'Rome' },
    {},
  ]);
  expect(await listNames(em, slug, 'q=rome')).toEqual(['Sestertius']);

  await undo(context, done.operationId);
  expect(await listNames(em, slug)).toEqual(['As', 'Obol']);
  expect(await customOf(obol)).toEqual({ mint: 'Athens' });
});

it('answers with what it stored, and lists a single row in the history by its name', async () => {
  const { obol, save } = await coins();
  const done = await save({ seen: { id: obol, country: null }, values: { country: ' FRANCE' } });
  expect(done.items).toEqual([{ id: obol, country: 'France', countryCode: 'FR' }]);
  expect(done.summary).toBe('Edited “Obol”');
  expect((await itemHistory(em, obol))[0].changes).toEqual([
    { field: 'country', before: null, after: 'France' },
  ]);
});

it('finds a conflict only where both have changed a field, and differently', async () => {
  const { slug, as, obol, save } = await coins();
  await edit(context, as, { summary: 'Theirs', custom: { metal: 'Copper' } });
  await save({ seen: { id: as, name: 'As' }, values: { name: 'Aes', custom: { mint: 'Rome' } } });

  await edit(context, obol, { name: 'Theirs' });
  await expect(
    save(renaming(as, 'Aes', 'Mine'), renaming(obol, 'Obol', 'Mine')),
  ).rejects.toMatchObject({
    kind: 'conflict',
    message: '“Theirs”: Name has been changed meanwhile. Nothing was changed.',
  });
  expect(await listNames(em, slug)).toEqual(['Aes', 'Theirs']);
  expect((await save(renaming(obol, 'Obol', 'Theirs'))).operationId).toBeNull();
});

it('stores no row if one is refused, and names its item and field', async () => {
  const { slug, as, obol, save } = await coins();
  const good = renaming(obol, 'Obol', 'Drachm');
  await expect(save(good, renaming(as, 'As', ' '))).rejects.toThrow('“As”: Name is required.');
  const early = { seen: { id: as, year: 1900, yearEnd: 1910 }, values: { yearEnd: 1800 } };
  await expect(save(good, early)).rejects.toThrow('“As”: End year must come after the year.');
  await expect(save(good, good)).rejects.toThrow('rows must each be another item');
  expect(await listNames(em, slug)).toEqual(['As', 'Obol']);
});

it('leaves alone an item in the trash or in another collection', async () => {
  const [{ as, save }, other] = [await coins(), await coins()];
  await trashItem(context, as);
  await expect(save(renaming(as, 'As', 'Aes'))).rejects.toThrow('“As” is in the trash');
  await expect(save(renaming(other.as, 'As', 'Aes'))).rejects.toThrow('is in the collection');
});
