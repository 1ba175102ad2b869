import type { Locator, Page } from '@playwright/test';
import { timing, type Timing } from '../../measure/percentiles.ts';
import type { Product } from '../../products/product.ts';
import { SLUG } from '../../products/vitrine/commands.ts';
import { editFor } from '../../scenarios.ts';
import { watchNextClick } from './in-page.ts';

const ROUNDS = 6;
const FACETS = ['Topics', 'Country'];
/** Each leads to a view that the page has not seen, so none is answered from its cache. */
const CLICKS = ['Topics', 'Year', 'Country', 'Name', 'Topics', 'Summary', 'Country'];
/** A hand rests on a control for a moment before it presses. */
const HOVER_MS = 150;

export function itemGrid(page: Page): Locator {
  return page.getByRole('grid', { name: 'Items' });
}

export async function openCollection(page: Page): Promise<void> {
  await page.goto(`/collections/${SLUG}`);
  await page.getByRole('status', { name: 'Items found' }).getByText('item').waitFor();
}

/** One of a facet's values, or else the ticked one. Found late, since each click changes the list. */
async function facetOption(page: Page, title: string, round: number): Promise<Locator | undefined> {
  const facet = page.getByRole('group', { name: title, exact: true }).last();
  const ticked = await facet.locator('label[title] input:checked').all();
  const options = await facet.locator('label[title] input').all();
  return ticked[0] ?? options[round % options.length];
}

async function findControl(page: Page, name: string, round: number): Promise<Locator | undefined> {
  if (FACETS.includes(name)) return facetOption(page, name, round);
  return itemGrid(page).getByRole('button', { name, exact: true });
}

/** Each click follows a write. */
export async function measureClicks(
  page: Page,
  vitrine: Product,
  { isHeldBack = false, isSudden = false } = {},
): Promise<Timing> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    await openCollection(page);
    await page.evaluate((held) => (window.counting.isHeldBack = held), isHeldBack);
    for (const name of CLICKS) {
      await vitrine.write(editFor(vitrine.profile, times.length));
      if (!isHeldBack) await page.waitForFunction(() => window.counting.pending === 0);
      const control = await findControl(page, name, round);
      if (control === undefined) continue;
      await page.evaluate(watchNextClick);
      if (!isSudden) {
        await control.hover();
        await page.waitForTimeout(HOVER_MS);
      }
      await control.click({ force: true });
      const ms = await page.evaluate(() => window.painted);
      if (ms !== undefined) times.push(ms);
    }
  }
  return timing(times);
}
