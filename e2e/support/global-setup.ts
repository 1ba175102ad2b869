import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildIfStale } from '#lib/server/build.ts';
import { browserOptions } from './browser-options.ts';
import { prepareDataDirs } from './data-dirs.ts';

/** Does once what the workers would each do, or race to do. */
export default async function globalSetup({ filteredProjects }) {
  const folder = mkdtempSync(path.join(tmpdir(), 'vitrine-e2e-'));
  const tearDown = () => rmSync(folder, { recursive: true, force: true });
  try {
    await buildIfStale();
    // The faults need no browser, and make their own data folders.
    if (filteredProjects.some(({ name }) => name !== 'faults')) {
      process.env.E2E_BROWSER = JSON.stringify(await browserOptions());
      process.env.E2E_TEMPLATES = folder;
      await prepareDataDirs();
    }
  } catch (error) {
    tearDown();
    throw error;
  }
  return tearDown;
}
