import { rm, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { listBackups } from '#lib/features/backup/automatic/list-backups.ts';
import { checkCatalogue } from '#lib/features/check/check-catalogue.ts';
import { emptyTrash } from '#lib/features/empty-trash/empty-trash.ts';
import { reviewTrash } from '#lib/features/empty-trash/review-trash.ts';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { getItem } from '#lib/reads/items/get-item.ts';
import { restoreCollection, trashCollection } from '#lib/writes/collections/edit-collection.ts';
import { removeField } from '#lib/writes/custom-fields/edit-fields.ts';
import { addItem } from '#lib/writes/editing/edit-item.ts';
import { patchItems } from '#lib/writes/operations/change-items.ts';
import { operate } from '#lib/writes/operations/operate.ts';
import { undo } from '#lib/writes/undo/undo.ts';
import { openVitrine, restore } from '#testing/backups.ts';
import { changeMatching, edit, idsIn } from '#testing/changes.ts';
import { listNames, plainImage, seed, sourceOf } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';
import { destroyAllTrashed } from '#testing/trash.ts';
import { listTrash } from './list-trash.ts';
import { restoreMany } from './restore-many.ts';
import { restoreItem, TO_TRASH, trashItem } from './trash-item.ts';

const context = await testStorage();
const { em } = context;
const itemsNamed = (...names) => names.map((name) => ({ name }));
const inTrash = async (filter = undefined) =>
  (await listTrash(em, 0, filter)).items.map(({ name }) => name).sort();

async function trashed(...names) {
  const slug = await seed(context, itemsNamed(...names));
  await changeMatching(context, slug, '', { kind: 'trash' });
  return slug;
}

/** Begins a step that trashes the items, and gives a function that lets it finish. */
async function startTrashing(slug, ids, { changesFirst }) {
  const [begun, resumed] = [Promise.withResolvers(), Promise.withResolvers()];
  const step = operate(context, async (operation) => {
    if (changesFirst) await patchItems(operation, ids, TO_TRASH);
    begun.resolve();
    await resumed.promise;
    if (!changesFirst) await patchItems(operation, ids, TO_TRASH);
    return { collectionId: (await getCollection(em, slug)).id, summary: 'Slowly' };
  });
  await begun.promise;
  return () => {
    resumed.resolve();
    return step;
  };
}

beforeEach(async () => {
  await destroyAllTrashed(context);
});

describe('emptying the trash', () => {
  it('spares what a step that was under way put there after the user looked', async () => {
    const slug = await seed(context, itemsNamed('Seen', 'Unseen', 'Unseen too'));
    const [seen, ...unseen] = await idsIn(em, slug);
    const finish = await startTrashing(slug, unseen, { changesFirst: true });
    await trashItem(context, seen);
    const { contents, itemCount } = await reviewTrash(em);
    await finish();

    expect(itemCount).toBe(1);
    expect((await emptyTrash(context, contents)).summary).toContain('Deleted 1 item.');
    expect(await inTrash()).toEqual(['Unseen', 'Unseen too']);
  });

  it('restores no collection by a slug that is not one', async () => {
    const slug = await seed(context, itemsNamed('Old'));
    await trashCollection(context, slug);
    await expect(restoreCollection(context, `${slug}\0`)).rejects.toThrow('no collection');
    await expect(restoreCollection(context, { $eq: slug })).rejects.toThrow();
    expect((await listTrash(em, 0)).collections).toMatchObject([{ slug, itemCount: 1 }]);
  });

  it('spares a collection that has gained an item since', async () => {
    const slug = await seed(context, itemsNamed('Old'));
    await trashCollection(context, slug);
    const { contents, itemCount } = await reviewTrash(em);
    await restoreCollection(context, slug);
    await addItem(context, slug, { name: 'New' });
    await trashCollection(context, slug);

    await emptyTrash(context, contents);
    await restoreCollection(context, slug);
    expect([itemCount, await listNames(em, slug)]).toEqual([1, ['New', 'Old']]);
  });

  it('leaves a backup from which the items come back with their pictures', async () => {
    const pictures = [await plainImage(7, 7, 'plum').png().toBuffer()];
    const slug = await seed(context, [{ name: 'Regretted', pictures }]);
    await trashCollection(context, slug);
    await emptyTrash(context, (await reviewTrash(em)).contents);
    await expect(restoreCollection(context, slug)).rejects.toThrow('no collection');

    const [backup] = await listBackups(context);
    expect(backup.kind).toBe('before-emptying');
    const again = await openVitrine({ dataDir: context.dataDir });
    await restore(again, backup.file);
    await restoreCollection(again, slug);
    expect(await listNames(again.em, slug, 'has=image')).toEqual(['Regretted']);
    expect(await checkCatalogue(again)).toEqual([]);
  });

  it('destroys nothing if the backup cannot be written', async () => {
    await trashed('Kept');
    const folder = path.join(context.dataDir, 'backups');
    await rm(folder, { recursive: true, force: true });
    await writeFile(folder, 'A file is in the way.');
    onTestFinished(() => rm(folder));
    await expect(emptyTrash(context, (await reviewTrash(em)).contents)).rejects.toThrow(
      'Cannot write the before-emptying backup',
    );
    expect(await inTrash()).toEqual(['Kept']);
  });
});

it('never dates a change before the one that it followed', async () => {
  const slug = await seed(context, itemsNamed('Twice'));
  const [id] = await idsIn(em, slug);
  const changedAt = async () =>
    (await context.pool.query('select updated_at from item where id = $1', [id])).rows[0]
      .updated_at;
  const finish = await startTrashing(slug, [id], { changesFirst: false });
  await edit(context, id, { summary: 'Between' });
  const between = await changedAt();
  await finish();
  expect(await changedAt()).not.toSatisfy((last) => last < between);
});

it('is searched, and narrowed to one collection', async () => {
  const [stamps, coins] = [await trashed('Red owl', 'Blue tit'), await trashed('Owl of Athens')];
  expect(await inTrash({ q: 'owl', collection: '' })).toEqual(['Owl of Athens', 'Red owl']);
  const narrowed = await listTrash(em, 0, { q: 'owl', collection: stamps });
  expect(narrowed).toMatchObject({ itemCount: 1, items: [{ name: 'Red owl' }] });
  expect(
    Object.fromEntries(narrowed.origins.map(({ slug, itemCount }) => [slug, itemCount])),
  ).toEqual({ [stamps]: 2, [coins]: 1 });
});

describe('restoring many', () => {
  it('takes the ticked items, as one step', async () => {
    const slug = await trashed('A', 'B', 'C');
    const ids = (await listTrash(em, 0)).items.slice(0, 2).map(({ id }) => id);
    const { operationId, summary } = await restoreMany(context, { ids });
    expect([summary, await listNames(em, slug)]).toEqual(['Restored 2 items', ['A', 'B']]);
    await undo(context, operationId);
    expect(await inTrash()).toEqual(['A', 'B', 'C']);
  });

  it('takes all that match, unless that is no longer the count that was seen', async () => {
    await trashed('Red owl', 'Blue tit');
    await trashed('Owl of Athens');
    const filter = { q: 'owl', collection: '' };
    await expect(restoreMany(context, { filter, count: 1 })).rejects.toThrow('now holds 2 items');
    const { summary } = await restoreMany(context, { filter, count: 2 });
    expect([summary, await inTrash()]).toEqual(['Restored 2 items to 2 collections', ['Blue tit']]);
  });
});

it('tells a reader or a writer that an item is in the trash', async () => {
  const slug = await seed(context, itemsNamed('Gone', 'Along'));
  const [gone, along] = await idsIn(em, slug);
  await trashItem(context, gone);
  const refusal = { kind: 'not-found', message: '“Gone” is in the trash.' };
  await expect(getItem(em, { id: gone }, ['id'])).rejects.toMatchObject(refusal);
  await expect(trashItem(context, gone)).rejects.toMatchObject(refusal);
  await trashCollection(context, slug);
  await expect(getItem(em, { id: along }, ['id'])).rejects.toThrow('with its collection');
});

it('brings an item of an undone import back with its fields, but for those removed on purpose', async () => {
  const field = (key) => ({ key, label: key, type: 'text', choices: [] });
  const slug = await seed(context, [{ name: 'Old' }], [field('unwanted')]);
  const rows = ['A', 'B'].map((name) => ({ name, custom: { [name]: 'Kept', unwanted: 'Hidden' } }));
  const source = sourceOf(rows, ['A', 'B', 'unwanted'].map(field));
  const imported = await storeImport(context, { slug, name: slug }, source, { onWarning() {} });
  const [, a, b] = await idsIn(em, slug);
  await removeField(context, slug, 'unwanted');
  await undo(context, imported.operationId);
  const shownKeys = async () => (await getCollection(em, slug)).customFields.map(({ key }) => key);

  await restoreItem(context, a);
  expect(await shownKeys()).toEqual(['A']);
  const { operationId } = await restoreMany(context, { ids: [b] });
  expect(await getItem(em, { id: b }, ['custom'])).toEqual({ custom: { B: 'Kept' } });
  await undo(context, operationId);
  expect(await shownKeys()).toEqual(['A']);
});

it('lists the trash as it was at one moment', async () => {
  await trashed('Early');
  const slug = await seed(context, itemsNamed('Late'));
  // The listing counts the items, and then waits here to load their pictures.
  const blocker = await context.pool.connect();
  onTestFinished(() => blocker.release(true));
  await blocker.query('begin; lock table item_image');
  const listing = listTrash(em, 0);
  const waiting = `select from pg_locks where relation = 'item_image'::regclass and not granted`;
  await expect
    .poll(async () => (await blocker.query(waiting)).rowCount, { timeout: 30_000 })
    .toBe(1);
  const { id } = await getCollection(em, slug);
  await blocker.query('update item set deleted_at = now() where collection_id = $1', [id]);
  await blocker.query('commit');
  expect(await listing).toMatchObject({ itemCount: 1, origins: [{ itemCount: 1 }] });
});
