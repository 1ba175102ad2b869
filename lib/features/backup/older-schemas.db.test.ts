import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import pg from 'pg';
import { describe, expect, it } from 'vitest';
import { checkPassword } from '#lib/features/accounts/sessions.ts';
import { checkCatalogue } from '#lib/features/check/check-catalogue.ts';
import { createMigrator } from '#lib/storage/database/migrate.ts';
import { schemaDrift } from '#lib/storage/database/schema-drift.ts';
import { openStore } from '#lib/storage/files/open-store.ts';
import { migrationsList } from '#lib/storage/migrations/index.ts';
import { addItem } from '#lib/writes/editing/edit-item.ts';
import { openVitrine, restore } from '#testing/backups.ts';
import { everyRecord } from '#testing/every-record.ts';
import { scratchFolder } from '#testing/scratch-folder.ts';
import { listNames } from '#testing/seed.ts';
import { shownCatalogue } from '#testing/shown-catalogue.ts';
import { createTestDatabase } from '#testing/test-storage.ts';
import { OWNER } from '#testing/varied-catalogue.ts';
import { openArchive } from './archive/open-archive.ts';
import { listBackups } from './automatic/list-backups.ts';
import { restoreImages } from './restore-images.ts';

const FROZEN = 'testing/cases/schemas';

async function databaseWith(prepare) {
  const databaseUrl = await createTestDatabase();
  const pool = new pg.Pool({ connectionString: databaseUrl });
  await prepare(pool);
  await pool.end();
  return databaseUrl;
}

it('has the newest schema frozen, by `npm run schema:freeze`', () => {
  expect(readdirSync(FROZEN)).toContain(migrationsList.at(-1).name);
});

describe.each(readdirSync(FROZEN))('from schema %s', (schema) => {
  const frozen = (name) => path.join(FROZEN, schema, name);

  async function expectWhole(vitrine) {
    const shown = JSON.parse(readFileSync(frozen('shown.json'), 'utf8'));
    expect(await shownCatalogue(vitrine.em)).toMatchObject(shown);
    await using archive = await openArchive(frozen('backup.tar'));
    const { tables } = archive.manifest;
    const records = await everyRecord(vitrine.pool, Object.keys(tables));
    for (const [table, { rows }] of Object.entries(tables)) {
      expect(records[table], table).toHaveLength(rows);
    }
    expect(await listNames(vitrine.em, 'stamps', 'q=切手')).toEqual(['Penny Black']);
    if ('account' in tables) await checkPassword(vitrine.em, OWNER, '127.0.0.1');
    expect(await checkCatalogue(vitrine)).toEqual([]);
    expect(await schemaDrift(vitrine.pool)).toBe('');
    expect((await addItem(vitrine, 'stamps', { name: 'New' })).id).toBe(tables.item.rows + 1);
  }

  it('the backup opens whole', async () => {
    const vitrine = await openVitrine();
    await restore(vitrine, frozen('backup.tar'));
    await expectWhole(vitrine);
  });

  it('the database opens whole', async () => {
    const dump = readFileSync(frozen('dump.sql'), 'utf8');
    const databaseUrl = await databaseWith((pool) => pool.query(dump));
    const dataDir = scratchFolder();
    await using archive = await openArchive(frozen('backup.tar'));
    await restoreImages(openStore({ dataDir }, 'images'), archive, () => undefined);
    await expectWhole(await openVitrine({ databaseUrl, dataDir }));
  });
});

it('backs up before it migrates, and restores that backup by migrating it', async () => {
  const databaseUrl = await databaseWith(async (pool) => {
    await createMigrator(pool).up({ to: '0001-catalogue' });
    await pool.query(`insert into collection (slug, name, currency) values ('old', 'Old', 'EUR');
                      insert into item (collection_id, name) values (1, 'Basel Dove')`);
  });
  const [backup, ...others] = await listBackups(await openVitrine({ databaseUrl }));
  expect([backup.kind, others]).toEqual(['before-migration', []]);
  await using archive = await openArchive(backup.file);
  expect(archive.manifest.migration).toBe('0001-catalogue');

  const vitrine = await openVitrine();
  await restore(vitrine, backup.file);
  expect(await listNames(vitrine.em, 'old', 'q=dove')).toEqual(['Basel Dove']);
  expect(await schemaDrift(vitrine.pool)).toBe('');
  expect(await listBackups(vitrine)).toEqual([]);
});

it('tells the bulk steps of an earlier release from work on one item', async () => {
  const steps = {
    'Imported 1,200 items from “a.csv”': true,
    'Added 0 items and updated 3 items from “a.csv”': true,
    'Changed the country “Frnace” to “France” on 2 items': true,
    'Edited 1 item': true,
    'Edited “1 item”': false,
    'Added “a.png” to “Cérès”': false,
  };
  const databaseUrl = await databaseWith(async (pool) => {
    await createMigrator(pool).up({ to: '0007-sort-indexes' });
    await pool.query(`insert into operation (summary, actor) select unnest($1::text[]), 'API'`, [
      Object.keys(steps),
    ]);
  });
  const { pool } = await openVitrine({ databaseUrl });
  const { rows } = await pool.query(
    'select json_object_agg(summary, is_bulk) as steps from operation',
  );
  expect(rows[0].steps).toEqual(steps);
});
