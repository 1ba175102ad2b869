import { execFileSync } from 'node:child_process';
import { hash } from 'node:crypto';
import { readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { describe, expect, it } from 'vitest';
import { checkCatalogue } from '#lib/features/check/check-catalogue.ts';
import { runSql } from '#lib/storage/database/run-sql.ts';
import { MIGRATION_TABLE, TABLES } from '#lib/storage/database/tables.ts';
import { originalKey } from '#lib/storage/images/image-keys.ts';
import { createCollection } from '#lib/writes/collections/edit-collection.ts';
import { addItem } from '#lib/writes/editing/edit-item.ts';
import { operate } from '#lib/writes/operations/operate.ts';
import { archiveFile, backUp, filledVitrine, openVitrine, restore } from '#testing/backups.ts';
import { everyRecord } from '#testing/every-record.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { listNames, seed } from '#testing/seed.ts';
import { destroyAllTrashed } from '#testing/trash.ts';
import { picture } from '#testing/varied-catalogue.ts';
import { backupChunks } from './write-backup.ts';

const RED = hash('sha256', await picture('red'));

it('knows what to do with every table', async () => {
  const { pool } = await openVitrine();
  const { rows } = await pool.query(`select tablename from pg_tables where schemaname = 'public'`);
  const declared = [...Object.keys(TABLES), MIGRATION_TABLE];
  const undeclared = rows.filter(({ tablename }) => !declared.includes(tablename));
  expect(undeclared, 'add it to lib/storage/database/tables.ts').toEqual([]);
});

it('carries every value from the embedded server to another, and back', async () => {
  const embedded = await filledVitrine({ databaseUrl: undefined });
  const original = await everyRecord(embedded.pool);
  const unfilled = Object.keys(original).filter((table) => original[table].length === 0);
  expect(unfilled, 'fill it in testing/varied-catalogue.ts').toEqual([]);

  const external = await openVitrine();
  await restore(external, await backUp(embedded));
  await addItem(embedded, 'stamps', { name: 'Overwritten' });
  await restore(embedded, await backUp(external), { overwrite: true });
  for (const vitrine of [external, embedded]) {
    expect(await everyRecord(vitrine.pool)).toEqual(original);
    expect(await checkCatalogue(vitrine)).toEqual([]);
  }
});

it('can be read and verified with tar alone', async () => {
  const folder = scratchFolder();
  execFileSync('tar', ['-xf', await backUp(await filledVitrine()), '-C', folder]);
  const read = (name) => readFileSync(path.join(folder, name));

  const lines = gunzipSync(read('records/item/000001.jsonl.gz')).toString().trim().split('\n');
  expect(lines.map((line) => JSON.parse(line))).toContainEqual(
    expect.objectContaining({ name: 'Penny Black', price_amount: '999999999999999.9999' }),
  );
  expect(read(`images/${RED}.png`)).toEqual(await picture('red'));
  expect(read('SHA256SUMS').toString()).toContain(
    `${hash('sha256', read('manifest.json'))}  manifest.json\n`,
  );
});

it('carries a table that takes several parts', async () => {
  const [source, target] = [await openVitrine(), await openVitrine()];
  await seed(source, Array(200).fill({ description: '.'.repeat(100_000) }));
  const file = await backUp(source);
  expect(execFileSync('tar', ['-tf', file]).toString()).toContain('records/item/000003');
  await restore(target, file);
  expect(await everyRecord(target.pool)).toEqual(await everyRecord(source.pool));
});

it('holds one moment, though people go on writing and emptying the trash', async () => {
  const [source, target] = [await filledVitrine(), await openVitrine()];
  const before = await everyRecord(source.pool);
  const chunks = backupChunks(source, { withImages: true });
  const first = (await chunks.next()).value;
  await addItem(source, 'stamps', { name: 'Later' });
  await destroyAllTrashed(source);

  await restore(target, await archiveFile([first, ...(await Array.fromAsync(chunks))]));
  expect(await everyRecord(target.pool)).toEqual(before);
  expect(await checkCatalogue(target)).toEqual([]);
});

it('never gives out the id of a destroyed item again', async () => {
  const [source, target] = [await filledVitrine(), await openVitrine()];
  await destroyAllTrashed(source);
  await restore(target, await backUp(source));
  expect((await addItem(target, 'stamps', { name: 'Fifth' })).id).toBe(5);
});

it('saves the rest when an original is damaged, and says so at both ends', async () => {
  const [source, target] = [await filledVitrine(), await openVitrine()];
  await source.files.write(originalKey(RED), Buffer.from('rot'));
  const lost = [];
  const file = await backUp(source, { onLostImage: (...report) => lost.push(report) });
  expect(lost).toEqual([[RED, 'damaged']]);
  expect(await restore(target, file)).toMatchObject({ missingImages: 1 });
});

it('mends damaged and missing originals', async () => {
  const vitrine = await filledVitrine();
  const file = await backUp(vitrine);
  await vitrine.files.write(originalKey(RED), Buffer.from('rot'));
  await restore(vitrine, file, { overwrite: true });
  expect(await checkCatalogue(vitrine)).toEqual([]);

  rmSync(path.join(vitrine.dataDir, 'images'), { recursive: true });
  await expect(backUp(vitrine)).rejects.toThrow('picture folder');
  await restore(vitrine, file, { overwrite: true });
  expect(await checkCatalogue(vitrine)).toEqual([]);
});

describe('over existing data', () => {
  async function occupied() {
    const vitrine = await openVitrine();
    await createCollection(vitrine, { name: 'Mine' });
    await addItem(vitrine, 'mine', { name: 'Keepsake' });
    return vitrine;
  }

  it('goes ahead only when told to, and keeps a way back', async () => {
    const [file, target] = [await backUp(await filledVitrine()), await occupied()];
    await target.pool.query('create table neighbour as select 1 as value');
    await expect(restore(target, file)).rejects.toThrow('--overwrite');

    const { previousRecords } = await restore(target, file, { overwrite: true });
    await expect(listNames(target.em, 'mine')).rejects.toMatchObject({ kind: 'not-found' });
    await restore(target, previousRecords, { overwrite: true });
    expect(await listNames(target.em, 'mine')).toEqual(['Keepsake']);
    expect((await target.pool.query('select from neighbour')).rowCount).toBe(1);
  });

  it('has in that way back a change that was under way when it began', async () => {
    const [file, target] = [await backUp(await filledVitrine()), await occupied()];
    const [begun, awaited] = [Promise.withResolvers(), Promise.withResolvers()];
    const changing = operate(target, async ({ em }) => {
      await runSql(em, sql`update item set name = 'Renamed at the last moment'`);
      begun.resolve();
      await awaited.promise;
      return { summary: 'Renamed' };
    });
    await begun.promise;
    const restoring = restore(target, file, { overwrite: true });
    const waiting = `select from pg_stat_activity
                     where datname = current_database() and wait_event = 'advisory'`;
    await expect
      .poll(async () => (await target.pool.query(waiting)).rowCount, { timeout: 30_000 })
      .toBe(1);
    awaited.resolve();
    await changing;

    await restore(target, (await restoring).previousRecords, { overwrite: true });
    expect(await listNames(target.em, 'mine')).toEqual(['Renamed at the last moment']);
  });

  it('changes nothing if the records turn out to break a rule', async () => {
    const [source, target] = [await filledVitrine(), await occupied()];
    await source.pool.query(`alter table item drop constraint item_country_id_foreign;
                             update item set country_id = 999`);
    const before = await everyRecord(target.pool);
    const restoring = restore(target, await backUp(source), { overwrite: true });
    await expect(restoring).rejects.toThrow(/damaged: .*item_country_id_foreign/);
    expect(await everyRecord(target.pool)).toEqual(before);
    expect(await Array.fromAsync(target.files.keys())).toEqual([]);
  });

  it('refuses records whose images are not there, unless told to go on', async () => {
    const file = await backUp(await filledVitrine(), { withImages: false });
    const target = await occupied();
    await expect(restore(target, file, { overwrite: true })).rejects.toThrow('needs 4 pictures');
    expect(await listNames(target.em, 'mine')).toEqual(['Keepsake']);
    const restored = await restore(target, file, { overwrite: true, allowMissingImages: true });
    expect(restored.missingImages).toBe(4);
  });
});
