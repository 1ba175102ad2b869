import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { describe, expect, it } from 'vitest';
import { parseQuery } from '#lib/basics/parameters/parameters.ts';
import { verifyArchive } from '#lib/features/backup/archive/verify-archive.ts';
import { openBackup } from '#lib/features/backup/open-backup.ts';
import { restoreBackup } from '#lib/features/backup/restore-backup.ts';
import { backupChunks } from '#lib/features/backup/write-backup.ts';
import { exportItems } from '#lib/features/export/export-items.ts';
import { exportSchema } from '#lib/features/export/export-query.ts';
import { operate } from '#lib/writes/operations/operate.ts';
import { archiveFile, backUp, filledVitrine, openVitrine, restore } from '#testing/backups.ts';
import { everyRecord } from '#testing/every-record.ts';
import { createTestDatabase } from '#testing/test-storage.ts';
import { ADVISORY_LOCKS } from './advisory-locks.ts';
import { migrate } from './migrate.ts';
import { MIGRATION_TABLE } from './tables.ts';
import { withLockIfFree } from './with-lock-if-free.ts';

const LIMIT_MS = 500;
const outlastLimit = () => sleep(2 * LIMIT_MS);

/** A database with every limit that this version of PostgreSQL lets a host set. */
async function strictDatabase() {
  const databaseUrl = await createTestDatabase();
  const admin = new pg.Client(databaseUrl);
  await admin.connect();
  const { rows } = await admin.query(
    `select name from pg_settings where name ~ '^(idle_.*session|transaction|lock)_timeout$'`,
  );
  for (const { name } of rows) {
    await admin.query(`alter database ${admin.database} set ${name} = ${LIMIT_MS}`);
  }
  await admin.end();
  return { databaseUrl };
}

async function* slowly(chunks) {
  yield (await chunks.next()).value;
  await outlastLimit();
  yield* chunks;
}

describe('on a server that ends idle sessions and long transactions', () => {
  it('a backup and an export wait for a slow reader', async () => {
    const [source, target] = [await filledVitrine(await strictDatabase()), await openVitrine()];
    const [file, csv] = await Promise.all([
      archiveFile(slowly(backupChunks(source, { withImages: true }))),
      buffer(slowly(exportItems(source.em, 'stamps', parseQuery(exportSchema, 'format=csv')))),
    ]);
    expect(String(csv)).toContain('Penny Black');
    await restore(target, file);
    expect(await everyRecord(target.pool)).toEqual(await everyRecord(source.pool));
  });

  it('a change, such as an import, waits for its pictures', async () => {
    const vitrine = await openVitrine(await strictDatabase());
    const done = await operate(vitrine, () => outlastLimit().then(() => ({ summary: 'Done' })));
    expect(done.summary).toBe('Done');
  });

  it('a restore waits for a slow archive', async () => {
    const [source, target] = [await filledVitrine(), await openVitrine(await strictDatabase())];
    await using archive = await openBackup(source, await backUp(source));
    const entries = () => slowly(archive.entries());
    await restoreBackup(target, { ...(await verifyArchive(archive)), entries });
    expect(await everyRecord(target.pool)).toEqual(await everyRecord(source.pool));
  });

  it('the holder of a lock keeps it', async () => {
    const { em } = await openVitrine(await strictDatabase());
    const lock = ADVISORY_LOCKS.automaticBackups;
    const rival = await withLockIfFree(em, lock, async () => {
      await outlastLimit();
      return { got: await withLockIfFree(em.fork(), lock, () => Promise.resolve(true)) };
    });
    expect(rival).toEqual({ got: undefined });
  });

  it('a process that starts during a long migration waits for its turn', async () => {
    const { pool } = await openVitrine(await strictDatabase());
    const migrating = await pool.connect();
    await migrating.query('select pg_advisory_lock($1)', [ADVISORY_LOCKS.migrations]);
    const order = [];
    const starting = migrate(pool, {}).then(() => order.push('started'));
    await outlastLimit();
    await migrating.query(`select from ${MIGRATION_TABLE}`);
    order.push('migrated');
    migrating.release(true);
    await starting;
    expect(order).toEqual(['migrated', 'started']);
  });
});
