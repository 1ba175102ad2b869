import { existsSync } from 'node:fs';
import path from 'node:path';
import { pidFile } from '#lib/storage/database/embedded/pid-file.ts';
import { apiOf } from './api.ts';
import { copyDataDir } from './data-dirs.ts';
import { expect, test as base } from './fixtures.ts';
import { run, serve } from './vitrine.ts';

export { expect };

export async function expectClean(dataDir) {
  expect(await run(dataDir, ['check'])).toMatchObject({ status: 0, stderr: '' });
}

/** For tests that need a Vitrine to themselves, with data that they may ruin. */
export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- without a need for it, no shared server starts
  baseURL: ({}, use) => use(undefined),

  /** Leaves the data folder for Vitrine to create, where it would be a copy of an empty one. */
  firstStart: [false, { option: true }],

  async dataDir({ folder, firstStart }, use) {
    const dataDir = path.join(folder, 'data');
    if (!firstStart) copyDataDir('empty', dataDir);
    await use(dataDir);
    // Any command joins a PostgreSQL that a kill has left running, and stops it when it ends.
    if (existsSync(pidFile(path.join(dataDir, 'postgres')))) await run(dataDir, ['check']);
  },

  /** Starts a server that is stopped when the test ends. It has a collection named `stamps`. */
  async start({ dataDir }, use) {
    const servers = [];
    await use(async (folder = dataDir, env = {}) => {
      const server = await serve(folder, env);
      servers.push(server);
      const api = apiOf(server.url);
      await api('POST', '/collections', { name: 'Stamps', slug: 'stamps' });
      return { ...server, api };
    });
    for (const server of servers) await server.stop();
  },
});
