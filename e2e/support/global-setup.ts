import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { importCatalogues } from './catalogues.ts';
import { findBrowser } from './find-browser.ts';
import { serve } from './vitrine.ts';

/** Starts the production build, as a user would, on a data folder of its own. */
export default async function globalSetup() {
  process.env.VITRINE_TEST_BROWSER = await findBrowser();
  const folder = mkdtempSync(path.join(tmpdir(), 'vitrine-e2e-'));
  const dataDir = path.join(folder, 'data');
  const server = await serve(dataDir);
  async function tearDown() {
    await server.stop();
    rmSync(folder, { recursive: true, force: true });
  }
  try {
    await importCatalogues(dataDir, folder);
  } catch (error) {
    await tearDown();
    throw error;
  }
  Object.assign(process.env, { E2E_URL: server.url, E2E_DATA_DIR: dataDir });
  return tearDown;
}
