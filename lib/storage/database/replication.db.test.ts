import pg from 'pg';
import { expect, it } from 'vitest';
import { toProblem } from '#lib/basics/errors/to-problem.ts';
import { checkCatalogue } from '#lib/features/check/check-catalogue.ts';
import { openVitrine, restore } from '#testing/backups.ts';
import { everyRecord } from '#testing/every-record.ts';
import { createTestDatabase } from '#testing/test-storage.ts';
import { fillCatalogue } from '#testing/varied-catalogue.ts';
import { createMigrator } from './migrate.ts';
import { TABLES } from './tables.ts';

const PUBLISH = 'create publication everything for all tables';
const DROP_THE_PUBLICATION = /logical replication.*Drop the publication/;

async function publishedDatabase(prepare) {
  const databaseUrl = await createTestDatabase();
  const pool = new pg.Pool({ connectionString: databaseUrl });
  await prepare?.(pool);
  await pool.query(PUBLISH);
  await pool.end();
  return databaseUrl;
}

it('gives every table a replica identity', async () => {
  const { pool } = await openVitrine();
  const { rows } = await pool.query(
    `select relname as name,
            relreplident = 'f' or pg_get_replica_identity_index(oid) is not null as identified
     from pg_class where relkind = 'r' and relnamespace = current_schema()::regnamespace`,
  );
  expect(rows.map(({ name }) => name)).toEqual(expect.arrayContaining(Object.keys(TABLES)));
  expect(rows.filter(({ identified }) => !identified)).toEqual([]);
});

it('writes while every table is published', async () => {
  const vitrine = await openVitrine();
  await vitrine.pool.query(PUBLISH);
  await fillCatalogue(vitrine);
  expect(await checkCatalogue(vitrine)).toEqual([]);
  // Without a replica identity, PostgreSQL refuses the statement even if it matches no row.
  for (const table of Object.keys(TABLES)) {
    await vitrine.pool.query(`delete from "${table}" where false`);
  }
});

it('upgrades a database that was published before its roll-ups had an identity', async () => {
  const databaseUrl = await publishedDatabase((pool) =>
    createMigrator(pool).up({ to: '0007-sort-indexes' }),
  );
  const vitrine = await openVitrine({ databaseUrl });
  await fillCatalogue(vitrine);
  expect(await checkCatalogue(vitrine)).toEqual([]);
});

it('says what to do when a publication keeps it from creating its tables', async () => {
  const databaseUrl = await publishedDatabase();
  await expect(openVitrine({ databaseUrl })).rejects.toThrow(DROP_THE_PUBLICATION);
});

it('says the same when one keeps it from restoring, and keeps the records', async () => {
  const vitrine = await openVitrine();
  await fillCatalogue(vitrine);
  await vitrine.pool.query(PUBLISH);
  const before = await everyRecord(vitrine.pool);
  const backup = 'testing/cases/schemas/0007-sort-indexes/backup.tar';
  const problem = await restore(vitrine, backup, { overwrite: true }).catch(toProblem);
  expect(problem.message).toMatch(DROP_THE_PUBLICATION);
  expect(await everyRecord(vitrine.pool)).toEqual(before);
});
