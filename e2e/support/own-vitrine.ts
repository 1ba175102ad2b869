import { existsSync } from 'node:fs';
import path from 'node:path';
import { pidFile } from '#lib/storage/database/embedded/pid-file.ts';
import { apiOf } from './api.ts';
import { expect, test as base } from './fixtures.ts';
import { run, serve } from './vitrine.ts';

export { expect };

export async function expectClean(dataDir) {
  expect(await run(dataDir, ['check'])).toMatchObject({ status: 0, stderr: '' });
}

/** For tests that need a Vitrine to themselves, with data that they may ruin. */
export const test = base.extend({
  async dataDir({ folder }, use) {
    const dataDir = path.join(folder, 'data');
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
