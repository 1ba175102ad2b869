import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { openEmbeddedServer } from '#lib/db/embedded/embedded-server.ts';

/** Starts one throwaway PostgreSQL for a run. Each test file makes its own database on it. */
export default async function startTestServer(project) {
  const dataDir = await mkdtemp(path.join(tmpdir(), 'vitrine-test-'));
  const server = await openEmbeddedServer(dataDir);
  project.provide('serverUrl', server.url);
  return async () => {
    await server.release();
    await rm(dataDir, { recursive: true, force: true });
  };
}
