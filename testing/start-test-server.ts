import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openStorage } from '#lib/features/startup/open-storage.ts';
import { openEmbeddedServer } from '#lib/storage/database/embedded/embedded-server.ts';
import { createDatabase } from './create-database.ts';
import { createThrowawayCluster } from './throwaway-cluster.ts';

/**
 * Starts one throwaway PostgreSQL for a run, with a migrated database for the tests to copy.
 * VITRINE_TEST_POSTGRES names the `bin` folder of another version to use.
 */
export default async function startTestServer(project) {
  await using opened = new AsyncDisposableStack();
  const dataDir = await mkdtemp(path.join(tmpdir(), 'vitrine-test-'));
  opened.defer(() => rm(dataDir, { recursive: true, force: true }));
  // PostgreSQL 15's programs leave this folder and come back, under their own account.
  await chmod(dataDir, 0o711);
  await createThrowawayCluster(dataDir, process.env.VITRINE_TEST_POSTGRES);
  const server = await openEmbeddedServer(dataDir, process.env.VITRINE_TEST_POSTGRES);
  opened.defer(server.release);

  const databaseUrl = await createDatabase(server.url);
  const storage = await openStorage({ dataDir: path.join(dataDir, 'template'), databaseUrl });
  await storage[Symbol.asyncDispose]();
  project.provide('serverUrl', server.url);
  project.provide('migratedTemplate', new URL(databaseUrl).pathname.slice(1));

  const kept = opened.move();
  return () => kept.disposeAsync();
}
