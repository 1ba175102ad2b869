import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base, expect } from '@playwright/test';

export { expect };

export const test = base.extend({
  baseURL: process.env.E2E_URL,
  launchOptions: [{ executablePath: process.env.VITRINE_TEST_BROWSER }, { scope: 'worker' }],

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

  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it
  async folder({}, use) {
    const folder = mkdtempSync(path.join(tmpdir(), 'vitrine-e2e-'));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
});
