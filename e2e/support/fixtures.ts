import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';
import { apiOf } from './api.ts';
import { importText } from './catalogues.ts';
import { copyDataDir } from './data-dirs.ts';
import { serve } from './vitrine.ts';

export { expect };

const newFolder = () => mkdtempSync(path.join(tmpdir(), 'vitrine-e2e-'));
const remove = (folder) => rmSync(folder, { recursive: true, force: true });

export const test = base.extend({
  launchOptions: [JSON.parse(process.env.E2E_BROWSER ?? '{}'), { scope: 'worker' }],

  /** The production build, started as a user would. One worker's tests use it one after another. */
  shared: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
    async ({}, use) => {
      await using opened = new AsyncDisposableStack();
      const dataDir = opened.adopt(newFolder(), remove);
      copyDataDir('catalogues', dataDir);
      const { url } = opened.adopt(await serve(dataDir), (server) => server.stop());
      await use({ url, dataDir });
    },
    { scope: 'worker' },
  ],

  async baseURL({ shared }, use) {
    await use(shared.url);
    // A change of columns is remembered, and must not reach the next test.
    for (const slug of ['stamps', 'many'])
      await apiOf(shared.url)('PATCH', `/collections/${slug}`, { layout: null });
  },

  /** Every test also proves that the page throws nothing and calls no other host. */
  async page({ page }, use) {
    const faults = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (!/^(blob:)?https?:\/\/127\.0\.0\.1:/.test(request.url())) faults.push(request.url());
    });
    await use(page);
    expect(faults).toEqual([]);
  },

  /** A new collection of the test's own, filled through the API. */
  async collection({ request }, use) {
    await use(async (items = [], name = 'Own') => {
      const { slug } = await (
        await request.post('/api/v1/collections', { data: { name, currency: 'EUR' } })
      ).json();
      const ids = [];
      for (const data of items) {
        const response = await request.post(`/api/v1/collections/${slug}/items`, { data });
        ids.push((await response.json()).id);
      }
      return { slug, ids };
    });
  },

  /** Fills a collection through the command line, where the API would take a request an item. */
  async importCsv({ shared, folder }, use) {
    await use((slug, csv) => importText(shared.dataDir, folder, slug, csv));
  },

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
  async folder({}, use) {
    const folder = newFolder();
    await use(folder);
    remove(folder);
  },
});
