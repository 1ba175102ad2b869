import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openEmbeddedServer } from '#lib/storage/database/embedded/embedded-server.ts';

/**
 * Starts one throwaway PostgreSQL for a run. Each test file makes its own database on it.
 * VITRINE_TEST_POSTGRES names the `bin` folder of another version to use.
 */
export default async function startTestServer(project) {
  const dataDir = await mkdtemp(path.join(tmpdir(), 'vitrine-test-'));
  // PostgreSQL 15's programs change directory and back, so their account must be able to enter
  // this.
  await chmod(dataDir, 0o711);
  const server = await openEmbeddedServer(dataDir, process.env.VITRINE_TEST_POSTGRES);
  project.provide('serverUrl', server.url);
  return async () => {
    await server.release();
    await rm(dataDir, { recursive: true, force: true });
  };
}
