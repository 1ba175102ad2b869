import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import pg from 'pg';
import { afterAll, inject } from 'vitest';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { openContext } from '#lib/storage/database/context.ts';

/** The address of a new, empty database on the throwaway server. */
export async function createTestDatabase(options = ''): Promise<string> {
  const url = new URL(inject('serverUrl'));
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const admin = new pg.Client(url.href);
  await admin.connect();
  await admin.query(`create database ${name} ${options}`);
  await admin.end();
  url.pathname = name;
  return url.href;
}

/** A migrated database and a data folder for one test file, removed when the file ends. */
export async function testStorage() {
  const dataDir = await mkdtemp(path.join(tmpdir(), 'vitrine-files-'));
  const databaseUrl = await createTestDatabase();
  const storage = await openStorage({ dataDir, databaseUrl });
  afterAll(async () => {
    await storage[Symbol.asyncDispose]();
    await rm(dataDir, { recursive: true, force: true });
  });
  return { ...openContext(storage), pool: storage.pool, dataDir, databaseUrl };
}
