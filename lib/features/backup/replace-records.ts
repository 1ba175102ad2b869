import { setTimeout as sleep } from 'node:timers/promises';
import type { EntityManager } from '@mikro-orm/postgresql';
import { sql } from 'kysely';
import type { Pool } from 'pg';
import { errorCode } from '#lib/basics/errors/error-code.ts';
import { Problem } from '#lib/basics/errors/problem.ts';
import { ADVISORY_LOCKS } from '#lib/storage/database/advisory-locks.ts';
import { describeTables } from '#lib/storage/database/describe-tables.ts';
import { createMigrator } from '#lib/storage/database/migrate.ts';
import { runSql, type Sql } from '#lib/storage/database/run-sql.ts';
import { FUNCTIONS, MIGRATION_TABLE, OTHER_OBJECTS, TABLES } from '#lib/storage/database/tables.ts';
import { allowLongStatements } from '#lib/storage/database/time-limit.ts';
import { rebuildRollups } from '#lib/storage/rollups/keep-rollups.ts';
import { reindexItems } from '#lib/storage/search-index/reindex-items.ts';
import { searchableBatches } from '#lib/storage/search-index/searchable-batches.ts';
import { rowCount } from './archive/manifest.ts';
import type { Archive } from './archive/open-archive.ts';
import { loadRecords } from './load-records.ts';
import { beginStep, type RestoreWatcher } from './restore-progress.ts';

const ATTEMPTS = 50;
/**
 * Below PostgreSQL's deadlock timeout of a second, after which it would abort a reader or the
 * restore.
 */
const ATTEMPT_MS = 500;
const PAUSE_MS = 100;
const TIMEOUT_OR_DEADLOCK = /^(57014|40P01)$/;

async function everyTable(em: EntityManager): Promise<Sql> {
  const tables = await describeTables(em, Object.keys(TABLES));
  return sql.join(tables.map(({ name }) => sql.table(name)));
}

/** Takes the lock in short attempts, and holds it until the transaction ends. */
async function takeLock(em: EntityManager, lock: Sql, signal?: AbortSignal): Promise<void> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt += 1) {
    await runSql(em, sql`savepoint locking`);
    try {
      await runSql(em, sql`set local statement_timeout = ${sql.lit(ATTEMPT_MS)}`);
      await runSql(em, lock);
      await allowLongStatements(em);
      await runSql(em, sql`release savepoint locking`);
      return;
    } catch (error) {
      if (!TIMEOUT_OR_DEADLOCK.test(errorCode(error) ?? '')) throw error;
      await runSql(em, sql`rollback to savepoint locking`);
      await sleep(PAUSE_MS, undefined, { signal });
    }
  }
  throw new Problem(
    'conflict',
    'An import, export or backup is under way, so nothing was restored. Try again when it ends.',
  );
}

/** Blocks changes to collections, which all take this lock in shared mode. Reads continue. */
export function lockOutChanges(em: EntityManager, signal?: AbortSignal): Promise<void> {
  return takeLock(em, sql`select pg_advisory_xact_lock(${ADVISORY_LOCKS.imageFiles})`, signal);
}

export async function lockEveryTable(em: EntityManager, signal?: AbortSignal): Promise<void> {
  await takeLock(em, sql`lock table ${await everyTable(em)} in access exclusive mode`, signal);
}

/** Drops only Vitrine's own objects, because another program may share the database. */
async function dropSchema(em: EntityManager): Promise<void> {
  // Dropping the functions also drops their triggers.
  await runSql(
    em,
    sql`drop function if exists ${sql.join(FUNCTIONS.map((name) => sql.id(name)))} cascade`,
  );
  await runSql(em, sql`drop table ${await everyTable(em)}`);
  for (const { kind, name } of OTHER_OBJECTS) {
    await runSql(em, sql`drop ${sql.raw(kind)} if exists ${sql.id(name)}`);
  }
  await runSql(em, sql`delete from ${sql.table(MIGRATION_TABLE)}`);
}

/**
 * Builds the schema as it was when the archive was made, loads the rows, and migrates from there.
 * So an old archive is upgraded like an old database. It all runs in the manager's transaction.
 */
export async function replaceRecords(
  pool: Pool,
  em: EntityManager,
  archive: Archive,
  watcher: RestoreWatcher,
): Promise<void> {
  const migrator = createMigrator(pool);
  const transaction: unknown = em.getTransactionContext();
  await dropSchema(em);
  await migrator.up({ transaction, to: archive.manifest.migration });
  await loadRecords(em, archive, watcher);
  await migrator.up({ transaction });
  const advance = beginStep(watcher, 'index', rowCount(archive.manifest, 'item'));
  await rebuildRollups(em);

  await runSql(em, sql`analyze ${await everyTable(em)}`);
  for await (const ids of searchableBatches(em)) {
    watcher.signal?.throwIfAborted();
    await reindexItems(em, ids);
    advance(ids.length);
  }
}
