import { expect, it, vi } from 'vitest';
import { storeImport } from '#lib/features/import/store/store-import.ts';
import { getCollection } from '#lib/reads/collections/get-collection.ts';
import { editCollection } from '#lib/writes/collections/edit-collection.ts';
import { addFields, editField } from '#lib/writes/custom-fields/edit-fields.ts';
import { CUSTOM_FIELDS } from '#testing/browse-model.ts';
import { edit, idsIn } from '#testing/changes.ts';
import { listNames, seed, sourceOf } from '#testing/seed.ts';
import { testStorage } from '#testing/test-storage.ts';

const context = await testStorage();
const { em, pool } = context;

/** Starts an import, and returns a function that lets it finish. */
async function startImport(slug) {
  const [reading, resumed] = [Promise.withResolvers(), Promise.withResolvers()];
  const source = sourceOf([{ name: 'Imported' }]);
  async function* rows() {
    reading.resolve();
    await resumed.promise;
    yield* source.rows();
  }
  const stored = storeImport(
    context,
    { slug, name: slug },
    { ...source, rows },
    { onWarning() {} },
  );
  await reading.promise;
  return () => {
    resumed.resolve();
    return stored;
  };
}

it('refuses what an import holds up, and lets other edits through', async () => {
  const slug = await seed(context, [{ name: 'Old' }], CUSTOM_FIELDS);
  const finish = await startImport(slug);
  const held = await Promise.allSettled([
    editCollection(context, slug, { name: 'Renamed', currency: 'EUR' }),
    editField(context, slug, 'weight', { label: 'Mass', choices: [] }),
    addFields(context, slug, [{ label: 'New', type: 'text', choices: [] }]),
  ]);
  await edit(context, (await idsIn(em, slug))[0], { name: 'Edited' });
  await finish();

  for (const { reason } of held) expect(reason.message).toContain('An import is running');
  expect(await listNames(em, slug)).toEqual(['Edited', 'Imported']);
});

it('has a script and a second import wait their turn', async () => {
  const slug = await seed(context, []);
  const finish = await startImport(slug);
  const script = { ...context, waitsForImports: true };
  const waiting = Promise.all([
    editCollection(script, slug, { name: 'Renamed', currency: 'EUR' }),
    storeImport(context, { slug, name: slug }, sourceOf([{ name: 'Second' }]), {
      onWarning() {},
    }),
  ]);
  await vi.waitFor(async () => {
    const { rowCount } = await pool.query(`
      select from pg_stat_activity where datname = current_database()
        and wait_event_type = 'Lock' and xact_start < now() - interval '3 seconds'`);
    expect(rowCount).toBe(2);
  }, 30_000);
  await finish();
  await waiting;
  expect((await getCollection(em, slug)).name).toBe('Renamed');
  expect(await listNames(em, slug)).toEqual(['Imported', 'Second']);
});
