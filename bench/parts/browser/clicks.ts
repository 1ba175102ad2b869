import type { Locator, Page } from '@playwright/test';
import { timing, type Timing } from '../../measure/percentiles.ts';
import type { Product } from '../../products/product.ts';
import { SLUG } from '../../products/vitrine/commands.ts';
import { editFor } from '../../scenarios.ts';
import { watchNextClick } from './in-page.ts';

const ROUNDS = 6;
/** A hand rests on a control for a moment before it presses. */
const HOVER_MS = 150;

export function itemGrid(page: Page): Locator {
  return page.getByRole('grid', { name: 'Items' });
}

export async function openCollection(page: Page): Promise<void> {
  await page.goto(`/collections/${SLUG}`);
  await page.getByRole('status', { name: 'Items found' }).getByText('item').waitFor();
}

/** Each click leads to a view that the page has not seen, so none is answered from its cache. */
async function controlsToClick(page: Page, round: number): Promise<Locator[]> {
  async function option(title: string): Promise<Locator[]> {
    const facet = page.getByRole('group', { name: title, exact: true }).last();
    const options = await facet.locator('label[title]').all();
    const name = await options[round % options.length]?.getAttribute('title');
    return name ? [facet.getByTitle(name, { exact: true }).getByRole('checkbox')] : [];
  }
  const header = (name: string): Locator =>
    itemGrid(page).getByRole('button', { name, exact: true });
  const [country, topic] = [await option('Country'), await option('Topics')];
  return [
    ...topic,
    header('Year'),
    ...country,
    header('Name'),
    ...topic,
    header('Summary'),
    ...country,
  ];
}

/** Each click follows a write. */
export async function measureClicks(
  page: Page,
  vitrine: Product,
  isHeldBack: boolean,
): Promise<Timing> {
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round += 1) {
    await openCollection(page);
    await page.evaluate((held) => (window.counting.isHeldBack = held), isHeldBack);
    for (const control of await controlsToClick(page, round)) {
      await vitrine.write(editFor(vitrine.profile, times.length));
      if (!isHeldBack) await page.waitForFunction(() => window.counting.pending === 0);
      await control.hover();
      await page.evaluate(watchNextClick);
      await page.waitForTimeout(HOVER_MS);
      await page.mouse.down();
      await page.mouse.up();
      times.push(await page.evaluate(() => window.painted));
    }
  }
  return timing(times);
}
