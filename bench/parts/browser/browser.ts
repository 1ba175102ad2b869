import { chromium, type Page } from '@playwright/test';
import { findBrowser } from '../../../e2e/support/find-browser.ts';
import { sum } from '../../measure/percentiles.ts';
import type { Product } from '../../products/product.ts';
import { SLUG } from '../../products/vitrine/commands.ts';
import type { BrowserResult } from '../../results.ts';
import { itemGrid, measureClicks, openCollection } from './clicks.ts';
import { loadedScripts, scrollThrough, watchFacetRequests } from './in-page.ts';

const SCROLLED_ROWS = 10_000;

const PAGES = {
  'The collection, first load': `/collections/${SLUG}`,
  'Statistics, besides': `/collections/${SLUG}/statistics`,
  'The import wizard, besides': '/import',
};

async function measureScripts(page: Page): Promise<BrowserResult['scripts']> {
  const seen = new Set<string>();
  const scripts = [];
  for (const [name, address] of Object.entries(PAGES)) {
    await page.goto(address, { waitUntil: 'networkidle' });
    const added = (await page.evaluate(loadedScripts)).filter((file) => !seen.has(file.name));
    for (const file of added) seen.add(file.name);
    scripts.push({
      page: name,
      sentBytes: sum(added.map(({ sentBytes }) => sentBytes)),
      bytes: sum(added.map(({ bytes }) => bytes)),
    });
  }
  return scripts;
}

export async function measureBrowser(vitrine: Product): Promise<BrowserResult> {
  await using browser = await chromium.launch({ executablePath: await findBrowser() });
  const viewport = { width: 1440, height: 900 };
  const page = await browser.newPage({ baseURL: vitrine.origin, viewport });
  await page.addInitScript(watchFacetRequests);

  const scripts = await measureScripts(page);
  const clicks = await measureClicks(page, vitrine);
  const clicksWhileCounting = await measureClicks(page, vitrine, { isHeldBack: true });
  const suddenClicks = await measureClicks(page, vitrine, { isSudden: true });
  await openCollection(page);
  const rows = Math.min(SCROLLED_ROWS, vitrine.profile.itemCount);
  const scroll = await itemGrid(page).evaluate(scrollThrough, rows);
  if (!(scroll.rows >= rows)) throw new Error(`Scrolling stopped at row ${scroll.rows}.`);
  return { clicks, clicksWhileCounting, suddenClicks, scroll, scripts };
}
