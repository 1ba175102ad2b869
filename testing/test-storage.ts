import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll, inject } from 'vitest';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { openContext } from '#lib/storage/database/context.ts';
import { createDatabase } from './create-database.ts';

/** The address of a new, empty database on the throwaway server. */
export function createTestDatabase(options = ''): Promise<string> {
  return createDatabase(inject('serverUrl'), options);
}

/** The same with Vitrine's tables. Copying them is quicker than running the migrations. */
export function createMigratedDatabase(): Promise<string> {
  return createTestDatabase(`template ${inject('migratedTemplate')} strategy file_copy`);
}

/** A migrated database and a data folder for one test file, removed when the file ends. */
export async function testStorage() {
  const dataDir = await mkdtemp(path.join(tmpdir(), 'vitrine-files-'));
  const databaseUrl = await createMigratedDatabase();
  const storage = await openStorage({ dataDir, databaseUrl });
  afterAll(async () => {
    await storage[Symbol.asyncDispose]();
    await rm(dataDir, { recursive: true, force: true });
  });
  return { ...openContext(storage), pool: storage.pool, dataDir, databaseUrl };
}
